#include "tests/fuzz/actor.h"

#include <ctype.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tests/fuzz/vocabulary.h"

#define MAX_ARGUMENTS 20
#define MEMORY_SIZE (1 << 20)

/* Moves past the next argument in a signature, and returns its letter, or 0. */
static char next_kind(const char **signature, bool *nullable)
{
	*signature += strspn(*signature, "0123456789");
	*nullable = **signature == '?';
	*signature += *nullable;
	return *(*signature)++;
}

static int find_request(const struct wl_interface *interface, const char *name)
{
	for (int i = 0; i < interface->method_count; i++) {
		if (strcmp(interface->methods[i].name, name) == 0) {
			return i;
		}
	}
	return -1;
}

static int dispatch(const void *interface, void *proxy, uint32_t opcode,
                    const struct wl_message *message, union wl_argument *arguments);

static void adopt(struct actor *actor, struct wl_proxy *proxy, const struct wl_interface *interface)
{
	if (proxy && actor->object_count == ACTOR_OBJECTS) {
		wl_proxy_destroy(proxy);
	} else if (proxy) {
		actor->objects[actor->object_count++] = (struct object){proxy, interface};
		wl_proxy_add_dispatcher(proxy, dispatch, interface, actor);
	}
}

/* NULL if the actor has no room for it. */
static struct object *bind_offer(struct actor *actor, const struct offer *offer)
{
	if (actor->object_count == ACTOR_OBJECTS) {
		return NULL;
	}
	void *registry = actor->objects[0].proxy;
	adopt(actor, wl_registry_bind(registry, offer->name, offer->interface, offer->version),
	      offer->interface);
	return &actor->objects[actor->object_count - 1];
}

static const struct offer *find_offer(const struct actor *actor, const char *interface)
{
	for (size_t i = 0; actor->display && i < actor->offer_count; i++) {
		if (strcmp(actor->offers[i].interface->name, interface) == 0) {
			return &actor->offers[i];
		}
	}
	return NULL;
}

/* Every protocol error brings a new connection, so that binds only what it must hear from. */
static void note_global(struct actor *actor, uint32_t name, const char *interface, uint32_t version)
{
	const struct wl_interface *known = vocabulary_global(interface);
	if (!known) {
		return;
	}
	struct offer offer = {known, name,
	                      version < (uint32_t)known->version ? version : (uint32_t)known->version};
	if (strstr(" wl_output zwlr_output_manager_v1 fanlight_shell_v1 ", known->name)) {
		bind_offer(actor, &offer);
	} else if (!find_offer(actor, known->name) && actor->offer_count < ACTOR_OFFERS) {
		actor->offers[actor->offer_count++] = offer;
	}
}

/* The newest of an interface, or with `dice` any. */
static struct object *choose(struct actor *actor, const char *interface, struct dice *dice)
{
	struct object *found[ACTOR_OBJECTS];
	size_t count = 0;
	for (size_t i = actor->object_count; i-- > 0;) {
		if (strcmp(actor->objects[i].interface->name, interface) == 0) {
			found[count++] = &actor->objects[i];
		}
	}
	if (count > 0) {
		return found[dice ? dice_roll(dice, count) : 0];
	}
	const struct offer *offer = find_offer(actor, interface);
	return offer ? bind_offer(actor, offer) : NULL;
}

void *actor_find(struct actor *actor, const char *interface)
{
	struct object *object = choose(actor, interface, NULL);
	return object ? object->proxy : NULL;
}

static void answer(void *proxy, const struct wl_interface *interface, const char *request,
                   uint32_t serial)
{
	int opcode = find_request(interface, request);
	if (opcode >= 0) {
		wl_proxy_marshal_flags(proxy, opcode, NULL, wl_proxy_get_version(proxy), 0, serial);
	}
}

static void note_shell_event(struct actor *actor, const char *event, uint32_t id)
{
	if (strcmp(event, "activity") == 0) {
		actor->activity = id;
	} else if (strcmp(event, "prompt") == 0) {
		actor->prompt = id;
	} else if (strcmp(event, "not_responding") == 0) {
		actor->report = id;
	} else if (strcmp(event, "menu") == 0) {
		actor->menu = id;
	}
}

static void react(struct actor *actor, void *proxy, const struct wl_interface *interface,
                  const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "global") == 0) {
		note_global(actor, arguments[0].u, arguments[1].s, arguments[2].u);
	} else if (strcmp(interface->name, "fanlight_shell_v1") == 0) {
		note_shell_event(actor, event, arguments[0].u);
	} else if (strcmp(event, "ping") == 0 && !actor->hangs) {
		answer(proxy, interface, "pong", arguments[0].u);
	} else if (strcmp(event, "configure") == 0) {
		answer(proxy, interface, "ack_configure", arguments[0].u);
		if (strstr(interface->name, "_surface_v1")) {
			actor->width = (int)(arguments[1].u - 1) % 400 + 1;
			actor->height = (int)(arguments[2].u - 1) % 400 + 1;
		}
	} else if (strcmp(event, "done") == 0 &&
	           strcmp(interface->name, "zwlr_output_manager_v1") == 0) {
		actor->layout = arguments[0].u;
	} else if (strstr(" enter button down key ", event) &&
	           strcmp(interface->name, "wl_surface") != 0) {
		actor->serial = arguments[0].u;
	}
}

static int dispatch(const void *interface, void *proxy, uint32_t opcode,
                    const struct wl_message *message, union wl_argument *arguments)
{
	struct actor *actor = wl_proxy_get_user_data(proxy);
	const char *signature = message->signature;
	bool nullable = false;
	char kind = 0;
	for (int i = 0; (kind = next_kind(&signature, &nullable)); i++) {
		const char *text = kind == 's' ? arguments[i].s : NULL;
		if (kind == 'h') {
			close(arguments[i].h);
		} else if (kind == 'n') {
			adopt(actor, (struct wl_proxy *)arguments[i].o, message->types[i]);
		} else if (text && strlen(text) >= 32 && isxdigit((unsigned char)text[31]) &&
		           !strpbrk(text, " _") && strcmp(message->name, "identifier") != 0) {
			struct hearsay *heard = actor->hearsay;
			snprintf(heard->tokens[++heard->count % COUNT(heard->tokens)], sizeof(heard->tokens[0]),
			         "%s", text);
		}
	}
	if (*message->signature) {
		react(actor, proxy, interface, message->name, arguments);
	}
	return 0;
}

static int32_t make_number(const struct actor *actor, const char *word, struct dice *dice)
{
	switch (*word) {
	case 'w':
		return actor->width > 0 ? actor->width : 50;
	case 'h':
		return actor->height > 0 ? actor->height : 50;
	case 'r':
		return 4 * make_number(actor, "w", dice);
	case 's':
		return (int32_t)actor->serial;
	case 'l':
		return (int32_t)actor->layout;
	case 'a':
		return (int32_t)actor->activity;
	case 'q':
		return (int32_t)actor->prompt;
	case 'n':
		return (int32_t)actor->report;
	case 'm':
		return (int32_t)actor->menu;
	case '?':
	case '\0':
		return dice_roll(dice, 12) == 11 ? (int32_t)actor->serial : vocabulary_number(dice);
	default:
		return (int32_t)strtoll(word, NULL, 0);
	}
}

static const char *make_string(const struct actor *actor, const char *word, struct dice *dice)
{
	const struct hearsay *heard = actor->hearsay;
	if (strcmp(word, "t") == 0) {
		return heard->tokens[heard->count % COUNT(heard->tokens)];
	}
	if (strcmp(word, "P") == 0) {
		return vocabulary_package(dice);
	}
	if (*word && *word != '?') {
		return word;
	}
	return dice_roll(dice, 2) ? DICE_PICK(dice, heard->tokens) : vocabulary_string(dice);
}

/* False if it takes an object that the actor does not have. */
static bool make_argument(struct actor *actor, union wl_argument *argument, char kind,
                          bool nullable, const struct wl_interface *type, const char *word,
                          struct dice *dice)
{
	static struct wl_array empty;
	bool null = nullable && (strcmp(word, "-") == 0 || (*word == '?' && dice_roll(dice, 4) == 3));
	const struct object *object = NULL;
	struct dice second = {(const uint8_t[]){1}, 1};
	switch (kind) {
	case 'o':
		dice = *word == 'p' ? &second : dice;
		object = null || !type ? NULL : choose(actor, type->name, *word ? dice : NULL);
		argument->o = object ? (struct wl_object *)object->proxy : NULL;
		return object || nullable;
	case 'n':
		argument->o = NULL;
		return type && actor->object_count < ACTOR_OBJECTS;
	case 's':
		argument->s = null ? NULL : make_string(actor, word, dice);
		return true;
	case 'h':
		argument->h = actor->memory;
		return true;
	case 'a':
		argument->a = &empty;
		return true;
	default:
		argument->i = make_number(actor, word, dice);
		return true;
	}
}

/* `words` has one for each argument but new objects and descriptors. NULL is "?" for all. */
static void send_request(struct actor *actor, struct object *object, int opcode, char *words,
                         struct dice *dice)
{
	const struct wl_message *message = &object->interface->methods[opcode];
	const struct wl_interface *made = NULL;
	const char *signature = message->signature, *missing = words ? "" : "?";
	uint32_t version = wl_proxy_get_version(object->proxy);
	union wl_argument arguments[MAX_ARGUMENTS];
	bool nullable = false;
	char kind = 0;
	for (int i = 0; (kind = next_kind(&signature, &nullable)); i++) {
		const char *word = words && kind != 'n' && kind != 'h' ? strsep(&words, ",") : missing;
		if (!make_argument(actor, &arguments[i], kind, nullable, message->types[i], word, dice)) {
			return;
		}
		made = kind == 'n' ? message->types[i] : made;
	}
	if (strtoul(message->signature, NULL, 10) > version) {
		return;
	}
	bool ends = strstr(message->name, "destroy") || strcmp(message->name, "release") == 0;
	struct wl_proxy *proxy = wl_proxy_marshal_array_flags(
		object->proxy, opcode, made, version, ends ? WL_MARSHAL_FLAG_DESTROY : 0, arguments);
	if (ends) {
		actor->object_count--;
		memmove(object, object + 1,
		        (actor->objects + actor->object_count - object) * sizeof(*object));
	}
	adopt(actor, proxy, made);
}

static void improvise_on(struct actor *actor, struct object *object, struct dice *dice)
{
	if (object && object->interface->method_count > 0) {
		int opcode = (int)dice_roll(dice, object->interface->method_count);
		char words[32];
		bool fixed =
			vocabulary_harmless_words(words, sizeof(words), object->interface, opcode, dice);
		send_request(actor, object, opcode, fixed ? words : NULL, dice);
	}
}

void actor_improvise_on(struct actor *actor, const char *interface, struct dice *dice)
{
	improvise_on(actor, choose(actor, interface, dice), dice);
}

void actor_improvise(struct actor *actor, struct dice *dice)
{
	size_t count = actor->object_count;
	if (count == 0) {
		return;
	}
	unsigned reach = dice_roll(dice, 6);
	if (reach == 5 && actor->offer_count > 0) {
		actor_improvise_on(
			actor, actor->offers[dice_roll(dice, actor->offer_count)].interface->name, dice);
		return;
	}
	size_t back = dice_roll(dice, reach == 4 || count < 12 ? count : 12);
	improvise_on(actor, &actor->objects[count - 1 - back], dice);
}

const char *actor_run(struct actor *actor, const char *script, struct dice *dice)
{
	for (size_t length; script += strspn(script, " "), (length = strcspn(script, " |"));
	     script += length) {
		bool any = *script == '?';
		char text[200], *rest = text + any, none[] = "";
		snprintf(text, sizeof(text), "%.*s", (int)length, script);
		struct object *object = choose(actor, strsep(&rest, "."), any ? dice : NULL);
		if (!rest && !object) {
			return script + strlen(script);
		}
		object = rest ? object : NULL;
		int opcode = object ? find_request(object->interface, strsep(&rest, ":")) : 0;
		if (opcode < 0) {
			fprintf(stderr, "there is no request %.*s\n", (int)length, script);
			abort();
		}
		if (object) {
			send_request(actor, object, opcode, rest ? rest : none, dice);
		}
	}
	return script;
}

void actor_add_registry(struct actor *actor)
{
	if (actor->display) {
		adopt(actor, (struct wl_proxy *)wl_display_get_registry(actor->display),
		      &wl_registry_interface);
	}
}

void actor_bind_all(struct actor *actor)
{
	for (size_t i = 0; i < actor->offer_count; i++) {
		choose(actor, actor->offers[i].interface->name, NULL);
	}
}

void actor_connect(struct actor *actor, int fd, struct hearsay *hearsay)
{
	static const char keymap[] = "xkb_keymap { xkb_keycodes { <A> = 9; }; xkb_types { }; "
								 "xkb_compat { }; xkb_symbols { key <A> { [ a ] }; }; };";
	*actor = (struct actor){wl_display_connect_to_fd(fd), hearsay,
	                        .memory = memfd_create("actor", MFD_CLOEXEC)};
	if (!actor->display || write(actor->memory, keymap, sizeof(keymap)) < 0 ||
	    ftruncate(actor->memory, MEMORY_SIZE) != 0) {
		abort();
	}
	actor_add_registry(actor);
}

void actor_disconnect(struct actor *actor)
{
	if (actor->display) {
		while (actor->object_count > 0) {
			wl_proxy_destroy(actor->objects[--actor->object_count].proxy);
		}
		wl_display_disconnect(actor->display);
		close(actor->memory);
		actor->display = NULL;
	}
}

void actor_flush(struct actor *actor)
{
	if (actor->display) {
		wl_display_flush(actor->display);
	}
}

bool actor_listen(struct actor *actor)
{
	if (!actor->display ||
	    poll(&(struct pollfd){wl_display_get_fd(actor->display), POLLIN, 0}, 1, 0) <= 0) {
		return false;
	}
	if (wl_display_dispatch(actor->display) < 0) {
		actor_disconnect(actor);
	}
	return true;
}
