Attribute VB_Name = "XlsizerCalls"
' Finds a workbook's calls and enters them again, which is when Excel looks a bare name up.
Option Explicit
Option Private Module

Private Const UNKNOWN_FUNCTION As String = "_xludf."

Public Sub BindBlocks(ByVal blocks As Collection)
    Dim block As Variant, shownAs As String
    For Each block In blocks
        ' In a cell formatted as text, the formula would turn into text.
        shownAs = block.Cells(1, 1).NumberFormat
        If shownAs = "@" Then block.NumberFormat = "General"
        EnterAgain block
        If shownAs = "@" Then block.NumberFormat = shownAs
    Next block
End Sub

Public Sub BindNames(ByVal book As Object)
    Dim defined As Object, functions As Collection
    Set functions = FunctionNames()
    For Each defined In book.Names
        If Len(FirstCall(defined.RefersTo, functions)) > 0 Then defined.RefersTo = Bare(defined.RefersTo)
    Next defined
End Sub

' One range for each formula that calls us.
Public Function CallingBlocks(ByVal sheet As Object) As Collection
    Dim found As Collection, functions As Collection, formulas As Object, cell As Object, block As Object
    Set found = New Collection
    Set CallingBlocks = found
    Set formulas = sheet.UsedRange
    ' SpecialCells fails alike where there is no formula and where it may not look.
    If Not IsNull(formulas.HasFormula) Then
        If Not formulas.HasFormula Then Exit Function
    ElseIf Not sheet.ProtectContents Then
        Set formulas = formulas.SpecialCells(xlCellTypeFormulas)
    End If
    Set functions = FunctionNames()
    For Each cell In formulas.Cells
        If cell.HasFormula Then
            If Len(FirstCall(cell.Formula, functions)) > 0 Then
                Set block = FormulaBlock(cell)
                If block.Row = cell.Row And block.Column = cell.Column Then found.Add block
            End If
        End If
    Next cell
End Function

' The address of the first call that Excel does not know, or "". Replace tells of no failure.
Public Function FirstUnbound(ByVal blocks As Collection) As String
    Dim block As Variant, cell As Object, isUnbound As Boolean
    For Each block In blocks
        Set cell = block.Cells(1, 1)
        isUnbound = Bare(cell.Formula) <> cell.Formula
        If IsError(cell.Value2) Then isUnbound = isUnbound Or CLng(cell.Value2) = xlErrName
        If isUnbound Then
            FirstUnbound = cell.Address(False, False)
            Exit Function
        End If
    Next block
End Function

Private Function FirstCall(ByVal formula As String, ByVal functions As Collection) As String
    Dim candidate As Variant
    If InStr(formula, "(") = 0 Then Exit Function
    formula = UCase$(Bare(formula))
    For Each candidate In functions
        If InStr(formula, candidate & "(") > 0 Then
            If formula Like "*[!A-Z0-9_]" & candidate & "(*" Then
                FirstCall = candidate & "("
                Exit Function
            End If
        End If
    Next candidate
End Function

' Formula would stop a spill, and Formula2 would make a plain formula an array in the saved file.
Private Sub EnterAgain(ByVal block As Object)
    If block.HasArray And Not IsSpilled(block) Then
        If Not EnteredAsArray(block) Then EnterByReplacing block
    ElseIf IsSavedAsArray(block) Then
        block.Formula2 = Bare(block.Formula2)
    Else
        block.Formula = Bare(block.Formula)
    End If
End Sub

Private Function IsSavedAsArray(ByVal cell As Object) As Boolean
    IsSavedAsArray = IsSpilled(cell)
    On Error Resume Next ' Excel 2019 and older have no dynamic arrays
    If Not IsSavedAsArray Then IsSavedAsArray = cell.SavedAsArray
End Function

' FormulaArray takes at most 255 characters.
Private Function EnteredAsArray(ByVal block As Object) As Boolean
    On Error Resume Next
    block.FormulaArray = Bare(block.FormulaArray)
    EnteredAsArray = Err.Number = 0
End Function

Private Sub EnterByReplacing(ByVal block As Object)
    Dim target As Object, called As String
    called = FirstCall(block.Cells(1, 1).Formula, FunctionNames())
    ' Replace would spread from one cell to its sheet, and to the workbook if the last search did.
    With block.Worksheet
        Set target = Application.Union(block, .Cells(.Rows.Count, .Columns.Count))
    End With
    block.Find What:=called, LookIn:=xlFormulas, LookAt:=xlPart
    target.Replace What:=UNKNOWN_FUNCTION, Replacement:="", LookAt:=xlPart, MatchCase:=False
    If Not target.Replace(What:=called, Replacement:=called, LookAt:=xlPart, MatchCase:=False) Then
        Err.Raise vbObjectError + 3, , "Excel refuses to enter " & block.Address(False, False) & " again."
    End If
End Sub

' Excel marks the calls that it saved without knowing them.
Private Function Bare(ByVal formula As String) As String
    Bare = Replace(formula, UNKNOWN_FUNCTION, "", 1, -1, vbTextCompare)
End Function
