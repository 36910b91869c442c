# Tests of single files that need no running compositor.
