"""The one kind of error that is shown to users as it stands."""


class UserError(Exception):
    """Something the user can mend. Its text is translated and names the cause."""
