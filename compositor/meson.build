# The compositor: a library, and the `fanlight` program around it.
