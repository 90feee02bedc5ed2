Attribute VB_Name = "XlsizerBridge"
' Carries one worksheet call to the engine and its answer back. protocol.py is the other end.
Option Explicit
Option Private Module

Private Const MAX_CELLS As Double = 5000000

Private sharedEngine As XlsizerEngine

Public Function Engine() As XlsizerEngine
    If sharedEngine Is Nothing Then Set sharedEngine = New XlsizerEngine
    KeepListening
    Set Engine = sharedEngine
End Function

' A failure of any kind is an error value: as text, it would sort above every number.
Public Function XlsizerCall(ByVal functionName As String, ByVal given As Variant) As Variant
    Dim request As Variant, table As Variant
    On Error GoTo Failed
    If functionName = "PAD_TABLE" Then table = Padded(given)
    If Not IsEmpty(table) Then
        XlsizerCall = table
        Exit Function
    End If
    request = RequestFor(functionName, given)
    If IsExplaining() Then NoteRequest request
    XlsizerCall = FromReply(Engine.Ask(request))
    Exit Function
Failed:
    NoteFailure functionName & ": " & Err.Description
    XlsizerCall = CVErr(xlErrValue)
End Function

' Nothing when a macro is calling.
Public Function CallingCells() As Object
    If TypeName(Application.Caller) = "Range" Then Set CallingCells = Application.Caller
End Function

Private Function RequestFor(ByVal functionName As String, ByRef given As Variant) As Variant
    Dim request() As Variant, place As Long, source As Object
    ReDim request(0 To UBound(given) + 3)
    request(0) = "call"
    request(1) = functionName
    Set source = CallingCells()
    If Not source Is Nothing Then request(2) = source.Worksheet.Parent.Path
    For place = 0 To UBound(given)
        If IsObject(given(place)) Then
            request(place + 3) = ValuesOf(given(place), place + 1, given)
        ElseIf Not IsMissing(given(place)) Then
            request(place + 3) = given(place)
        End If
    Next place
    RequestFor = request
End Function

Private Function ValuesOf(ByVal source As Object, ByVal position As Long, ByRef given As Variant) As Variant
    ' Value2 would give the first area alone, and the answer would look right.
    If source.Areas.Count > 1 Then
        Err.Raise vbObjectError + 1, , "argument " & position & " has several areas; give one block of cells."
    End If
    If source.CountLarge > 1 Then Set source = UsedPart(source, given)
    If source.CountLarge > MAX_CELLS Then
        Err.Raise vbObjectError + 1, , "argument " & position & " has more than " & MAX_CELLS & " cells."
    End If
    ValuesOf = source.Value2
End Function

' Cuts whole columns and rows where the sheets of all the arguments end, so that their lengths still agree.
Private Function UsedPart(ByVal source As Object, ByRef given As Variant) As Object
    Dim toBottom As Boolean, toRight As Boolean, lastRow As Long, lastColumn As Long, place As Long
    Set UsedPart = source
    toBottom = source.Row + source.Rows.Count > source.Worksheet.Rows.Count
    toRight = source.Column + source.Columns.Count > source.Worksheet.Columns.Count
    If Not (toBottom Or toRight) Then Exit Function

    For place = 0 To UBound(given)
        If IsObject(given(place)) Then
            With given(place).Worksheet.UsedRange
                lastRow = Larger(lastRow, .Row + .Rows.Count - 1)
                lastColumn = Larger(lastColumn, .Column + .Columns.Count - 1)
            End With
        End If
    Next place
    If toBottom Then Set source = source.Resize(Larger(1, lastRow - source.Row + 1), source.Columns.Count)
    If toRight Then Set source = source.Resize(source.Rows.Count, Larger(1, lastColumn - source.Column + 1))
    Set UsedPart = source
End Function

Private Function Larger(ByVal first As Long, ByVal second As Long) As Long
    If first > second Then Larger = first Else Larger = second
End Function

' A reply is the counts of rows and columns, both 0 for a single value, and then the cells by row.
Private Function FromReply(ByRef reply As Variant) As Variant
    Dim grid() As Variant, down As Long, across As Long, place As Long
    If reply(0) = 0 Then
        FromReply = CellFrom(reply(2))
        Exit Function
    End If
    ReDim grid(1 To reply(0), 1 To reply(1))
    place = 2
    For down = 1 To reply(0)
        For across = 1 To reply(1)
            grid(down, across) = CellFrom(reply(place))
            place = place + 1
        Next across
    Next down
    FromReply = grid
End Function

' Numbers come as Double, so a Long can only be an error, whatever a user typed.
Private Function CellFrom(ByVal item As Variant) As Variant
    If VarType(item) = vbLong Then CellFrom = CVErr(item) Else CellFrom = item
End Function
