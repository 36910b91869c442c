# The window model, free of Wayland and of I/O.
