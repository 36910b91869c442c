#include "compositor/session/review.h"

#include <stdio.h>
#include <string.h>
#include <wlr/types/wlr_output.h>

#include "compositor/config/output_names.h"
#include "compositor/outputs/output.h"
#include "compositor/packages/grant_review.h"
#include "policy/requests/toast.h"

struct reviewer {
	struct server *server;
	struct hook hooks[1];
};

static void review(struct server *server)
{
	struct config *config = server->options.config;
	char present[2048] = "";
	const struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		output_names_add(present, sizeof(present), output->wlr->name);
		config_outputs_review_mode(&config->outputs, output->wlr->name, &output->wlr->modes,
		                           &config->warnings);
	}
	if (server->session) {
		output_names_add_connectors(present, sizeof(present));
	}
	config_review_outputs(config, present, true);
	grant_review(config, server->catalog);
	warnings_log(&config->warnings);
}

/* Whoever edits the file on the desktop does not see the log. */
static void handle_config(void *owner, void *old)
{
	struct server *server = ((struct reviewer *)owner)->server;
	review(server);
	const struct warning *warning;
	wl_array_for_each (warning, &server->options.config->warnings.list) {
		if (warning->severity == SEVERITY_WARNING && warning->place.path) {
			review_show(server, warning->text);
			return;
		}
	}
}

void review_show(struct server *server, const char *message)
{
	const char *slash = memrchr(message, '/', strcspn(message, ":"));
	char text[LIMIT_TOAST_TEXT];
	snprintf(text, sizeof(text), "%.1900s", slash ? slash + 1 : message);
	toast_announce(server->policy, text);
	server_settle(server);
}

bool review_start(struct server *server)
{
	struct reviewer *reviewer = SERVER_ADD_PART(server, struct reviewer, NULL);
	if (reviewer) {
		reviewer->server = server;
		HOOK(reviewer, &server->events.config, handle_config);
		review(server);
	}
	return reviewer;
}
