/* What the suites share: the user's files, and what the compositor makes of them. */
#pragma once

#include "tests/fixture/fixture.h"

#define BUBBLE "org.example.Bubble"
#define NOTES "org.example.Notes"

/* For folder_path() and folder_write(). */
#define STATE "home/.local/state/fanlight"
#define GRANTS STATE "/grants.ini"
#define USER_MANIFESTS "home/.local/share/fanlight/packages/"
#define LOCAL_MANIFESTS "local/fanlight/packages/"
#define SYSTEM_MANIFESTS "system/fanlight/packages/"

/* Starts the compositor, or starts it again, as a user would: without --harness. */
void home_log_in(void);

/* The real path of a program on PATH. */
const char *home_program(const char *name);

const char *home_read(const char *name);

/* The grants file from its version on. */
const char *home_grants(void);

/* The names in a folder, hidden ones too, sorted and joined with spaces. */
const char *home_list(const char *name);

#define ASSERT_STATE(package, permission, expected) \
	ck_assert_str_eq(ctl_package_field(package, "permissions/" permission), expected)
