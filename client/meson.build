# The client libraries.
