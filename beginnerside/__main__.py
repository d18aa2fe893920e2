"""Lets `python -m beginnerside` run the command line."""

from beginnerside.cli.main import main

raise SystemExit(main())
