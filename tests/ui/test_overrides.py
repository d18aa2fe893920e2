import subprocess
import sys

SCRIPT = """
from PySide6.QtWidgets import QVBoxLayout, QWidget
from beginnerside.course.settings.preferences import Preferences
from beginnerside.ui.application import start_application

def faulty():
    return type("Faulty", (QWidget,), {"sizeHint": lambda self: 1 / 0})

early = faulty()
start_application(Preferences())
for kind in (early, faulty()):
    window = QWidget()
    QVBoxLayout(window).addWidget(kind())
    try:
        window.show()
    except ZeroDivisionError:
        pass
"""


def test_an_exception_in_an_override_does_not_crash_the_program():
    ran = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, check=False)
    assert ran.returncode == 0, ran.stderr
