Attribute VB_Name = "XlsizerPadding"
' PAD_TABLE's plain case, which spares every table of a sheet a second call to the engine.
Option Explicit
Option Private Module

Private Const MAX_ROWS As Long = 10000
Private Const MAX_COLUMNS As Long = 100
Private Const MAX_TEXT As Long = 255

' Empty unless a computed table fits: all else is the engine's to decide.
Public Function Padded(ByRef given As Variant) As Variant
    Dim table As Variant, grid() As Variant, item As Variant
    Dim high As Long, wide As Long, kept As Long, down As Long, across As Long
    On Error GoTo NotPlain
    If IsObject(given(0)) Then Exit Function
    table = given(0)
    If Not IsArray(table) Then Exit Function
    If IsOneRow(table) Then table = AsGrid(table)
    If LBound(table, 1) <> 1 Or LBound(table, 2) <> 1 Then Exit Function
    high = UBound(table, 1)
    wide = UBound(table, 2)
    If Not IsCount(given(1), high, MAX_ROWS) Then Exit Function
    kept = wide
    If Not IsMissing(given(2)) Then
        If Not IsCount(given(2), 1, MAX_COLUMNS) Then Exit Function
        kept = given(2)
    End If

    ReDim grid(1 To given(1), 1 To kept)
    For down = 1 To given(1)
        For across = 1 To kept
            If down <= high And across <= wide Then item = table(down, across) Else item = Empty
            If IsEmpty(item) Then item = ""
            If VarType(item) = vbString Then
                If Len(item) > MAX_TEXT Then Exit Function
            End If
            grid(down, across) = item
        Next across
    Next down
    Padded = grid
NotPlain:
End Function

' Excel passes a single row with one dimension.
Private Function IsOneRow(ByRef table As Variant) As Boolean
    IsOneRow = True
    On Error Resume Next
    IsOneRow = UBound(table, 2) < LBound(table, 2)
End Function

Private Function AsGrid(ByRef items As Variant) As Variant
    Dim grid() As Variant, across As Long
    ReDim grid(1 To 1, LBound(items) To UBound(items))
    For across = LBound(items) To UBound(items)
        grid(1, across) = items(across)
    Next across
    AsGrid = grid
End Function

Private Function IsCount(ByRef given As Variant, ByVal least As Long, ByVal most As Long) As Boolean
    If IsObject(given) Then Exit Function
    If VarType(given) = vbDouble Then IsCount = given = Int(given) And given >= least And given <= most
End Function
