"""What a bundle's programs start with."""

import os
import sys

from beginnerside.cli.main import main

if sys.platform == "linux":
    # PyInstaller pointed this at the bundle's libraries. Our own loader has read it already;
    # Coq and the web browser must get the user's value.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
# Our Qt finds its plugins without this, and another Qt program would crash on them.
os.environ.pop("QT_PLUGIN_PATH", None)
# A Beginnerside started from this one has to set itself up again.
os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"

sys.exit(main())
