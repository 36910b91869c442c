#include "policy/model/package.h"

#include <stdlib.h>
#include <string.h>

#include "policy/model/change.h"
#include "policy/vocabulary/spelling.h"

struct package *package_find(struct policy *policy, const char *name)
{
	struct table_entry *entry = table_find(&policy->packages_by_name, name);
	return entry ? list_item(entry, struct package, entry) : NULL;
}

struct package *package_get(struct policy *policy, const char *name)
{
	struct package *package = package_find(policy, name);
	if (package) {
		return package_ref(package);
	}
	size_t length = strlen(name);
	if (length == 0 || length > LIMIT_PACKAGE_NAME) {
		return NULL;
	}
	package = calloc(1, sizeof *package + length + 1);
	if (!package) {
		return NULL;
	}
	package->policy = policy;
	package->trusted = strcmp(name, SHELL_PACKAGE) == 0;
	package->barred = strcmp(name, X11_PACKAGE) == 0;
	memcpy(package->name, name, length + 1);
	change_init(&package->change, SUBJECT_PACKAGE);
	list_init(&package->clients);
	list_init(&package->toasts);
	list_init(&package->unrated_link);
	list_append(&policy->packages, &package->link);
	table_insert(&policy->packages_by_name, &package->entry, package->name);
	return package_ref(package);
}

struct package *package_ref(struct package *package)
{
	package->references++;
	return package;
}

static bool worth_remembering(const struct package *package)
{
	for (int i = 0; i < PERMISSION_COUNT; i++) {
		if (package->decisions[i] != STATE_ASK) {
			return true;
		}
	}
	return package->suspended || package->undeclared || package->preset || package->lent ||
	       package->change.what;
}

void package_unref(struct package *package)
{
	if (--package->references == 0 && !worth_remembering(package)) {
		package_destroy(package);
	}
}

void package_destroy(struct package *package)
{
	table_remove(&package->policy->packages_by_name, &package->entry);
	list_remove(&package->link);
	free(package);
}

static enum permission_state state_unless_locked(const struct package *package,
                                                 enum permission permission)
{
	uint32_t bit = PERMISSION_BIT(permission);
	if (package->trusted) {
		return STATE_GRANTED;
	}
	if ((package->barred && permission != PERMISSION_PIN) || (package->undeclared & bit)) {
		return STATE_DENIED;
	}
	if (package->decisions[permission] != STATE_ASK) {
		return package->decisions[permission];
	}
	if ((package->preset | package->lent | DEFAULT_PERMISSIONS) & bit) {
		return STATE_GRANTED;
	}
	return permission == PERMISSION_SYSTEM && package->sandboxed ? STATE_DENIED : STATE_ASK;
}

/* In a kiosk there is nobody to ask. */
enum permission_state package_state(const struct package *package, enum permission permission)
{
	enum permission_state state = state_unless_locked(package, permission);
	return state == STATE_ASK && package->policy->settings.locked ? STATE_DENIED : state;
}

bool package_holds(const struct package *package, enum permission permission)
{
	return package_state(package, permission) == STATE_GRANTED;
}

bool package_may_ask(const struct package *package, enum permission permission)
{
	return package->policy->shell != SHELL_NONE && !package->suspended &&
	       package_state(package, permission) == STATE_ASK;
}

bool package_types_unasked(const struct package *package)
{
	return package_holds(package, PERMISSION_SYSTEM) &&
	       state_unless_locked(package, PERMISSION_INPUT) == STATE_ASK;
}

bool package_fires_bindings(const struct package *typist)
{
	return !typist->policy->settings.locked || package_holds(typist, PERMISSION_INPUT);
}

bool package_may_show(const struct package *package, const struct type *type)
{
	if (package_holds(package, PERMISSION_SYSTEM)) {
		return true;
	}
	if (type->traits & NEEDS_OVERLAY) {
		return package_holds(package, PERMISSION_OVERLAY);
	}
	return !(type->traits & (NEEDS_SYSTEM | NEEDS_SYSTEM_LATE));
}

bool package_remind(struct package *package, enum permission permission)
{
	bool first = !(package->reminded & PERMISSION_BIT(permission));
	package->reminded |= PERMISSION_BIT(permission);
	return first;
}

struct package_word package_word(const struct package *package)
{
	static const char plain[] =
		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:@_";
	struct package_word word;
	const char *name = package->name, *quote = name[strspn(name, plain)] ? "'" : "";
	char *out = stpcpy(stpcpy(word.text, *name == '-' ? "-- " : ""), quote);
	for (; *name; name++) {
		if (*name == '\'') {
			out = stpcpy(out, "'\\'");
		}
		*out++ = *name;
	}
	stpcpy(out, quote);
	return word;
}

bool package_refuse(const struct package *package, enum permission permission, const char *what,
                    struct refusal *refusal)
{
	const char *name = spelling_permission(permission);
	struct package_word word = package_word(package);
	if (package->barred && permission != PERMISSION_PIN) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
		                   "%s needs the %s permission, which no X11 program can hold", what, name);
	}
	if (package->undeclared & PERMISSION_BIT(permission)) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_NOT_DECLARED,
		                   "%s needs the %s permission; add that to `permissions` in the manifest "
		                   "of %s, and run: fanlightctl reload && fanlightctl grant %s %s",
		                   what, name, package->name, word.text, name);
	}
	if (package->suspended &&
	    (permission == PERMISSION_OVERLAY || permission == PERMISSION_NOTIFICATIONS)) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
		                   "%s needs the %s permission, and its package is suspended; "
		                   "run: fanlightctl unsuspend %s && fanlightctl grant %s %s",
		                   what, name, word.text, word.text, name);
	}
	return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
	                   "%s needs the %s permission; %srun: fanlightctl grant %s %s", what, name,
	                   package_may_ask(package, permission) ? "request it, or " : "", word.text,
	                   name);
}
