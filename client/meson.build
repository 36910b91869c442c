# The client libraries. Public headers are under include/.
client_inc = include_directories('include')

subdir('include/fanlight')
subdir('core')
subdir('plain')
subdir('views')
subdir('atspi')
