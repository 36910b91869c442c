# Example clients. Add each with `programs += executable(...)`.
