' Written by "xlsizer install calc", which replaces any change made here.
' VBA mode makes Calc pass a reference as a range. Without it, an error cell stops the call.
Option VBASupport 1
Option Explicit

Private Const XLSIZER_BRIDGE = "vnd.sun.star.script:xlsizer_bridge.py$call?language=Python&location=user"
Private Const XLSIZER_ERROR_CELLS = 4
Private Const XLSIZER_MAX_ROWS = 10000
Private Const XLSIZER_MAX_COLUMNS = 100
Private Const XLSIZER_MAX_TEXT = 255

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
    If functionName = "PAD_TABLE" Then
        If IsNull(arguments(4)) And XlsizerIsLanguage(arguments(3)) Then
            answer = XlsizerPadded(arguments(0), arguments(1), arguments(2))
        End If
        If IsArray(answer) Then
            XlsizerCall = answer
            Exit Function
        End If
    End If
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

' PAD_TABLE's plain case, which spares every table of a sheet a second call to the engine.
' Empty unless a computed table fits: all else is the engine's to decide.
Private Function XlsizerPadded(table, rowCount, columnCount)
    Dim kept As Long, item
    If TypeName(table) <> "Variant()" Then Exit Function
    If Not XlsizerIsCount(rowCount, UBound(table, 1), XLSIZER_MAX_ROWS) Then Exit Function
    kept = UBound(table, 2)
    If TypeName(columnCount) <> "Null" Then
        If Not XlsizerIsCount(columnCount, 1, XLSIZER_MAX_COLUMNS) Then Exit Function
        kept = columnCount
    End If
    For Each item In table
        If VarType(item) = V_STRING Then
            If Len(item) > XLSIZER_MAX_TEXT Then Exit Function
        End If
    Next
    ' Calc takes the Empty of a spare cell as "".
    ReDim Preserve table(1 To rowCount, 1 To kept)
    XlsizerPadded = table
End Function

Private Function XlsizerIsLanguage(given) As Boolean
    XlsizerIsLanguage = TypeName(given) = "Null"
    If TypeName(given) = "String" Then XlsizerIsLanguage = given = "en" Or given = "it"
End Function

Private Function XlsizerIsCount(given, least As Long, most As Long) As Boolean
    Select Case TypeName(given)
    Case "Double", "Long", "Integer"
        XlsizerIsCount = given = Int(given) And given >= least And given <= most
    End Select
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
