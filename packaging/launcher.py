"""What a bundle's programs start with."""

import sys
from pathlib import Path

from bundling import startup

startup.restore_environment()
if sys.platform == "darwin":
    startup.adopt_macos_language(Path.home())
sys.exit(startup.run(sys.argv[1:]))
