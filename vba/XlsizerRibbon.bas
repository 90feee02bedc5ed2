Attribute VB_Name = "XlsizerRibbon"
' The ribbon's buttons. ribbon.py lays them out.
Option Explicit
Option Private Module

' MsgBox shows about this much.
Private Const MAX_MESSAGE As Long = 1000

Public Sub XlsizerOnNew(ByVal control As IRibbonControl)
    Dim found As Variant, book As Object
    On Error GoTo Failed
    Engine.EndPause
    found = Engine.Ask(Array("template", control.Tag))
    If Len(found(1)) > 0 Then
        Tell found(1), vbExclamation
    Else
        Set book = Application.Workbooks.Add(found(0))
        Tell MendWorkbook(book, True), vbExclamation
    End If
    Exit Sub
Failed:
    Tell Err.Description, vbExclamation
End Sub

Public Sub XlsizerOnExplain(ByVal control As IRibbonControl)
    If TypeName(Application.Selection) = "Range" Then
        Tell XlsizerExplanation(Application.ActiveCell), vbInformation
    Else
        Tell "Select a cell first.", vbInformation
    End If
End Sub

' A full calculation, because Excel cannot know that a catalogue file has changed.
Public Sub XlsizerOnRecalculate(ByVal control As IRibbonControl)
    On Error GoTo Failed
    If Application.ActiveWorkbook Is Nothing Then Exit Sub
    Engine.EndPause
    Tell MendWorkbook(Application.ActiveWorkbook, True), vbExclamation
    Application.CalculateFull
    Exit Sub
Failed:
    Tell Err.Description, vbExclamation
End Sub

Public Sub XlsizerOnAbout(ByVal control As IRibbonControl)
    Dim addin As String
    addin = "Add-in " & ADDIN_VERSION & ": " & ThisWorkbook.FullName & vbLf & "Python: " & Interpreter() & vbLf
    On Error GoTo Failed
    Engine.EndPause
    Tell addin & Engine.Ask(Array("about", ADDIN_VERSION))(0), vbInformation
    Exit Sub
Failed:
    Tell addin & Err.Description, vbExclamation
End Sub

Public Sub Tell(ByVal message As String, ByVal icon As Long)
    If Len(message) > MAX_MESSAGE Then message = Left$(message, MAX_MESSAGE - 3) & "..."
    If Len(message) > 0 Then MsgBox message, icon, "xlsizer"
End Sub
