#include "policy/model/program.h"

#include <strings.h>

#include "policy/model/package.h"

const struct package *program_package_of(const struct client *client)
{
	return client->origin ? client->origin : client->package;
}

struct program *program_of(const struct client *client)
{
	const struct package *package = program_package_of(client);
	list_each (program, &package->policy->programs, struct program, link) {
		if (program->package == package && !package->trusted) {
			return program;
		}
	}
	return NULL;
}

struct client *program_next_client(const struct program *program, const struct client *last)
{
	const struct package *packages[] = {program->package,
	                                    package_find(program->package->policy, X11_PACKAGE)};
	for (int i = last && last->package != program->package; i < 2 && packages[i]; i++) {
		const struct list *head = &packages[i]->clients;
		const struct list *link = last && last->package == packages[i] ? &last->link : head;
		for (link = link->next; link != head; link = link->next) {
			struct client *client = list_item(link, struct client, link);
			if (program_of(client) == program) {
				return client;
			}
		}
	}
	return NULL;
}

static bool is_called(const struct display *display, const char *name)
{
	return !display->private && strcasecmp(display->name, name) == 0;
}

bool program_names(const struct program *program, const struct display *display)
{
	const struct program_displays *named = &program->settings.displays;
	for (int i = 0; i < named->count; i++) {
		if (is_called(display, named->names[i])) {
			return true;
		}
	}
	return false;
}

struct display *program_named_display(const struct program *program)
{
	const struct program_displays *named = &program->settings.displays;
	for (int i = 0; i < named->count; i++) {
		list_each (display, &program->package->policy->displays, struct display, link) {
			if (is_called(display, named->names[i])) {
				return display;
			}
		}
	}
	return NULL;
}

/* What holds `system` is a keyboard, a bar or the like, unless it is given a display. */
struct display *program_display(const struct program *program)
{
	const struct program_displays *named = &program->settings.displays;
	if (named->none || (named->count == 0 && package_holds(program->package, PERMISSION_SYSTEM))) {
		return NULL;
	}
	struct display *display = program_named_display(program);
	return display ? display : display_after(program->package->policy, NULL);
}

static bool lacks_display(const struct program *program)
{
	return program->settings.displays.count > 0 && !program_named_display(program);
}

bool program_is_homeless(const struct program *program)
{
	if (!lacks_display(program)) {
		return false;
	}
	list_each (other, &program->package->policy->programs, struct program, link) {
		if (!lacks_display(other) && program_display(other) == program_display(program)) {
			return true;
		}
	}
	return false;
}

bool program_claims(const struct policy *policy, const struct display *display)
{
	bool claimed = policy->settings.locked;
	list_each (program, &policy->programs, struct program, link) {
		claimed = claimed || program_display(program) == display || program_names(program, display);
	}
	return claimed;
}

bool program_is_awaited(const struct policy *policy, const struct display *display)
{
	if (!program_claims(policy, display)) {
		return false;
	}
	list_each (window, &policy->stack, struct window, stack_link) {
		if (window_is_on(window, display) && window_is_main(window) && window->content.drawn &&
		    !window->package->trusted) {
			return false;
		}
	}
	return true;
}
