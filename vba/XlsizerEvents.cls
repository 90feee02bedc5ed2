' Excel's events for all workbooks.
Option Explicit

Public WithEvents Host As Application

Private Sub Host_WorkbookOpen(ByVal Wb As Workbook)
    If Not Wb.IsAddin Then MendSoon Wb
End Sub

Private Sub Host_WorkbookActivate(ByVal Wb As Workbook)
    AttendAgain
End Sub
