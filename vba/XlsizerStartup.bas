Attribute VB_Name = "XlsizerStartup"
' What happens when the add-in loads and when a workbook opens.
Option Explicit
Option Private Module

Private listener As XlsizerEvents
Private waiting As Collection
Private helpAttempted As Boolean
Private helpProblem As String

Public Sub StartListening()
    Dim book As Object
    KeepListening
    For Each book In Application.Workbooks
        MendSoon book
    Next book
End Sub

' Ending an interrupted macro clears every variable, and with the listener go Excel's events.
Public Sub KeepListening()
    If Not listener Is Nothing Then Exit Sub
    Set listener = New XlsizerEvents
    Set listener.Host = Application
End Sub

' A workbook that is leaving Protected View refuses most calls until its events are over.
Public Sub MendSoon(ByVal book As Object)
    KeepWaiting book
    Call Scheduled
End Sub

' Even the timer can be refused while a workbook opens. Microsoft's advice is to wait for this event.
Public Sub AttendAgain()
    If helpAttempted And waiting Is Nothing Then Exit Sub
    If Not Scheduled() Then XlsizerAttend
End Sub

Private Sub KeepWaiting(ByVal book As Object)
    If waiting Is Nothing Then Set waiting = New Collection
    waiting.Add book
End Sub

Private Function Scheduled() As Boolean
    On Error Resume Next
    Application.OnTime Now, QualifiedName("XlsizerAttend")
    Scheduled = Err.Number = 0
End Function

Public Function QualifiedName(ByVal macroName As String) As String
    QualifiedName = "'" & Replace(ThisWorkbook.Name, "'", "''") & "'!" & macroName
End Function

Public Sub XlsizerAttend()
    Dim books As Collection, book As Variant
    Set books = waiting
    Set waiting = Nothing
    ' MacroOptions fails while no workbook is in view.
    If Not helpAttempted And Not Application.ActiveWorkbook Is Nothing Then RegisterHelp
    If books Is Nothing Then Exit Sub

    For Each book In books
        If IsOpen(book) Then MendOrKeep book
    Next book
End Sub

Private Function IsOpen(ByVal book As Object) As Boolean
    On Error Resume Next ' a closed workbook has no name
    IsOpen = Len(book.Name) > 0
End Function

Private Sub MendOrKeep(ByVal book As Object)
    On Error GoTo Refused
    Tell MendWorkbook(book, False), vbExclamation
    Exit Sub
Refused:
    KeepWaiting book
End Sub

' For xlsizer doctor: where the engine looks for own catalogues, or why it does not say.
Public Function XlsizerCatalogFolders() As String
    On Error GoTo Failed
    XlsizerCatalogFolders = Engine.Ask(Array("catalog_folders"))(0)
    Exit Function
Failed:
    XlsizerCatalogFolders = Err.Description
End Function

' For xlsizer doctor: "" when the function wizard has our help.
Public Function XlsizerHelpProblem() As String
    If helpAttempted Then XlsizerHelpProblem = helpProblem Else XlsizerHelpProblem = "it was never registered"
End Function

Private Sub RegisterHelp()
    Dim inView As Object
    helpAttempted = True
    On Error Resume Next
    DescribeFunctions
    If Err.Number <> 0 Then
        ' Some versions of Excel refuse to describe the macros of a hidden workbook.
        Set inView = Application.ActiveWorkbook
        Application.ScreenUpdating = False
        ThisWorkbook.IsAddin = False
        Err.Clear
        DescribeFunctions
        If Err.Number <> 0 Then helpProblem = Err.Description
        ThisWorkbook.IsAddin = True
        inView.Activate
        Application.ScreenUpdating = True
    End If
    ThisWorkbook.Saved = True
End Sub
