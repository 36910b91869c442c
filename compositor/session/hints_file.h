/* hints.ini, under XDG_STATE_HOME: whether the user has been told how to list the keys. */
#pragma once

/* False also if the file cannot be read, which is logged. */
bool hints_file_is_due(void);

/* Stores that they have been. A failure is logged. */
bool hints_file_store(void);
