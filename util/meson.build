# Small helpers that any folder may use.
