# The command-line tools. Add each with `programs += executable(...)`.
