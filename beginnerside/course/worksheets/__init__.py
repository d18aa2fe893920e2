"""Reading a worksheet: its tags, marks and exercises."""
