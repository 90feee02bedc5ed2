' Written by "xlsizer install calc", which replaces any change made here.
' VBA mode makes Calc pass a reference as a range. Without it, an error cell stops the call.
Option VBASupport 1
Option Explicit

Private Const XLSIZER_BRIDGE = "vnd.sun.star.script:xlsizer_bridge.py$call?language=Python&location=user"
Private Const XLSIZER_ERROR_CELLS = 4

Global XlsizerScript As Object

' Null stands for an argument past the last one given.
Private Function XlsizerArgument(Optional given)
    If IsMissing(given) Then
        XlsizerArgument = Null
    ElseIf TypeName(given) = "Range" Then
        Set XlsizerArgument = XlsizerCells(given)
    Else
        XlsizerArgument = given
    End If
End Function

' Apart from its caller, because a dot after a parameter makes Basic refuse numbers for it.
Private Function XlsizerCells(reference As Object) As Object
    Dim cells As Object
    Set cells = reference.CellRange
    ' Calculates the cells now, so that a long chain of calls does not nest inside Python.
    cells.queryFormulaCells(XLSIZER_ERROR_CELLS)
    Set XlsizerCells = cells
End Function

Private Function XlsizerCall(functionName As String, arguments)
    Dim answer, factory As Object
    On Error GoTo Failed
    If XlsizerScript Is Nothing Then
        Set factory = GetDefaultContext().getValueByName( _
            "/singletons/com.sun.star.script.provider.theMasterScriptProviderFactory")
        Set XlsizerScript = factory.createScriptProvider("").getScript(XLSIZER_BRIDGE)
    End If
    answer = XlsizerScript.invoke(Array(functionName, arguments), Array(), Array())
    If IsArray(answer) Then
        XlsizerCall = XlsizerTable(answer)
    ElseIf IsEmpty(answer) Then
        GoTo Failed
    Else
        XlsizerCall = answer
    End If
    Exit Function
Failed:
    If functionName = "ERROR_REASON" Or functionName = "ERROR_REASON_IN" Then
        XlsizerCall = "LibreOffice cannot run Python scripts; start it outside any virtual " _
            & "environment, and run ""xlsizer doctor"". " & Error$
    Else
        XlsizerCall = XlsizerFailure()
    End If
End Function

Private Function XlsizerTable(answer)
    Dim r As Long, c As Long, items
    Dim table(UBound(answer), UBound(answer(0)))
    For r = 0 To UBound(answer)
        items = answer(r)
        For c = 0 To UBound(items)
            table(r, c) = items(c)
        Next
    Next
    XlsizerTable = table
End Function

' A cell shows CVErr, and the result of a halted function, as text. It shows an array of three
' dimensions as #VALUE!, so every function holds one until it has its answer.
Private Function XlsizerFailure()
    Dim cube(0, 0, 0)
    XlsizerFailure = cube
End Function
