Attribute VB_Name = "XlsizerLinks"
' Makes a workbook's calls reach this add-in. Unasked, only our links and our templates are touched.
Option Explicit
Option Private Module

Private Const TEMPLATE_PROPERTY As String = "xlsizer.template"
Private Const THEN_RECALCULATE As String = ", then press Recalculate on the xlsizer tab."

' Returns what could not be done, or "". A workbook that may not be read yet is an error.
Public Function MendWorkbook(ByVal book As Object, ByVal bindAgain As Boolean) As String
    Dim link As Variant, strays As Collection, isLinked As Boolean, isOurs As Boolean
    Dim wasSaved As Boolean, mustBind As Boolean, problems As String, sheet As Object
    Set strays = New Collection
    For Each link In LinksOf(book)
        If StrComp(link, ThisWorkbook.FullName, vbTextCompare) = 0 Then
            isLinked = True
        ElseIf IsOurFile(link) Then
            isLinked = True
            strays.Add link
        End If
    Next link
    isOurs = IsTemplate(book)
    ' A template that has a link was bound before it was saved.
    mustBind = bindAgain Or (isOurs And Not isLinked)
    If Not (isOurs Or mustBind Or strays.Count > 0) Then Exit Function

    wasSaved = book.Saved
    problems = ConnectQuietly(book, strays, mustBind, isLinked)
    If Len(problems) = 0 Then
        ' Where calculation is manual, a call could still show the #NAME? of a cell that it reads.
        If mustBind Or strays.Count > 0 Then Application.Calculate
        For Each sheet In book.Worksheets
            problems = problems & SheetProblem(sheet)
        Next sheet
    End If
    ' What is mended at each opening needs no saving.
    If isOurs Or Not mustBind Then book.Saved = wasSaved
    If Len(problems) > 0 Then
        MendWorkbook = "xlsizer could not connect " & book.Name & ": do not rely on its results." & problems
    End If
End Function

Private Function ConnectQuietly(ByVal book As Object, ByVal strays As Collection, _
        ByVal mustBind As Boolean, ByVal isLinked As Boolean) As String
    Dim alerts As Boolean, events As Boolean, mode As Long
    alerts = Application.DisplayAlerts
    events = Application.EnableEvents
    mode = Application.Calculation

    On Error Resume Next ' whatever fails, the user's settings must come back
    ' Esc would leave calculation manual, and old verdicts beside new inputs. Excel resets this itself.
    Application.EnableCancelKey = xlDisabled
    Application.DisplayAlerts = False
    Application.EnableEvents = False
    Application.Calculation = xlCalculationManual
    ConnectQuietly = Connect(book, strays, mustBind, isLinked)
    Application.Calculation = mode
    Application.EnableEvents = events
    Application.DisplayAlerts = alerts
End Function

Private Function Connect(ByVal book As Object, ByVal strays As Collection, _
        ByVal mustBind As Boolean, ByVal isLinked As Boolean) As String
    Dim link As Variant, sheet As Object, problems As String
    On Error GoTo Failed
    For Each link In strays
        book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
    Next link
    If mustBind Then
        For Each sheet In book.Worksheets
            problems = problems & BindSheet(sheet, isLinked)
        Next sheet
        BindNames book
    End If
    If IsTemplate(book) Then DistrustResults book
    Connect = problems
    Exit Function
Failed:
    Connect = problems & vbLf & "If a sheet is protected, unprotect it" & THEN_RECALCULATE & " " & Err.Description
End Function

Private Function BindSheet(ByVal sheet As Object, ByVal isLinked As Boolean) As String
    Dim blocks As Collection
    On Error GoTo Failed
    Set blocks = CallingBlocks(sheet)
    If Not sheet.ProtectContents Then
        BindBlocks blocks
    ElseIf blocks.Count > 0 And Not isLinked Then
        ' Told even if no cell shows #NAME?, which an IFERROR would hide.
        BindSheet = Protection(sheet)
    End If
    Exit Function
Failed:
    BindSheet = Refusal(sheet, Err.Description)
End Function

Private Function SheetProblem(ByVal sheet As Object) As String
    Dim place As String
    On Error GoTo Failed
    place = FirstUnbound(CallingBlocks(sheet))
    If Len(place) = 0 Then Exit Function
    If sheet.ProtectContents Then
        SheetProblem = Protection(sheet)
    Else
        SheetProblem = vbLf & sheet.Name & "!" & place & " gives #NAME?. Check its spelling and the cells " _
            & "that it reads, or enter it again with F2 (an array with Ctrl+Shift+Enter)" & THEN_RECALCULATE
    End If
    Exit Function
Failed:
    SheetProblem = Refusal(sheet, Err.Description)
End Function

Private Function Protection(ByVal sheet As Object) As String
    Protection = vbLf & "The sheet " & sheet.Name & " is protected. Unprotect it" & THEN_RECALCULATE
End Function

Private Function Refusal(ByVal sheet As Object, ByVal reason As String) As String
    If sheet.ProtectContents Then Refusal = Protection(sheet) Else Refusal = vbLf & sheet.Name & ": " & reason
End Function

' Stored results may come from older catalogues, or stand in a cell that did not bind.
' Range.Dirty would reach the active sheet alone.
Private Sub DistrustResults(ByVal book As Object)
    Dim sheet As Object
    For Each sheet In book.Worksheets
        sheet.EnableCalculation = False
        sheet.EnableCalculation = True
    Next sheet
End Sub

Private Function LinksOf(ByVal book As Object) As Variant
    Dim found As Variant
    found = book.LinkSources(xlExcelLinks)
    If IsArray(found) Then LinksOf = found Else LinksOf = Array()
End Function

Private Function IsOurFile(ByVal link As String) As Boolean
    Dim fileName As String
    link = Replace(link, "/", "\")
    fileName = LCase$(Mid$(link, InStrRev(link, "\") + 1))
    IsOurFile = fileName = "xlsizer.xlam" Or fileName Like "xlsizer (#).xlam"
End Function

' Asking for it by name would fail alike where it is missing and where Excel refuses.
Private Function IsTemplate(ByVal book As Object) As Boolean
    Dim item As Variant
    For Each item In book.CustomDocumentProperties
        If item.Name = TEMPLATE_PROPERTY Then IsTemplate = True
    Next item
End Function
