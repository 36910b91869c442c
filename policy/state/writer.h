/* Says which rule writes a field of the state, and keeps everybody outside policy/ from doing so.
 */
#pragma once

#ifdef INSIDE_POLICY
#define POLICY_ONLY
#else
#define POLICY_ONLY const
#endif

/* Opens a group of fields. The arguments name the modules of policy/ that write them. */
#define WRITTEN_BY(...) POLICY_ONLY struct
