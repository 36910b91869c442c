/* The policy's names and numbers are the protocols' and Android's. */
#include <stdlib.h>
#include <string.h>

#include "policy/vocabulary/spelling.h"
#include "tests/policy/scenario.h"
#include "tests/policy/tsv.h"

#define WINDOW_XML "protocols/fanlight-window-v1.xml"

static const char *result_name(long long value)
{
	return spelling_result(value);
}
static const char *reason_name(long long value)
{
	return spelling_reason(value);
}
static const char *state_name(long long value)
{
	return spelling_permission_state(value);
}
static const char *hidden_by_name(long long value)
{
	return spelling_hidden_by(value);
}
static const char *removal_name(long long value)
{
	return spelling_removal(value);
}
static const char *cause_name(long long value)
{
	return spelling_cancellation(value);
}
static const char *flag_name(long long value)
{
	return spelling_flag(__builtin_ctzll(value));
}
static const char *type_name(long long value)
{
	return type_find(value)->name;
}

/* Users type a hyphen, which a protocol's name cannot have. */
static const char *permission_name(long long value)
{
	const char *name = spelling_permission(value);
	return strcmp(name, "lock-screen") == 0 ? "lock_screen" : name;
}

static const struct vocabulary {
	const char *xml, *name;
	const char *prefix; /* of its constants in constants.h */
	const char *(*name_of)(long long value);
	const char *android;
} vocabularies[] = {
	{WINDOW_XML, "result", "RESULT_", result_name, "add-results.tsv"},
	{WINDOW_XML, "reason", "REASON_", reason_name, NULL},
	{WINDOW_XML, "permission", "PERMISSION_", permission_name, NULL},
	{WINDOW_XML, "permission_state", "STATE_", state_name, NULL},
	{WINDOW_XML, "hidden_by", "HIDDEN_BY_", hidden_by_name, NULL},
	{WINDOW_XML, "removal", "REMOVAL_", removal_name, NULL},
	{WINDOW_XML, "flag", "FLAG_", flag_name, "window-flags.tsv"},
	{WINDOW_XML, "type", NULL, type_name, "window-types.tsv"},
	{"protocols/fanlight-toast-v1.xml", "cause", "CANCELLATION_", cause_name, NULL},
};

/* Checks the name of each numbered constant in constants.h that has the prefix, and counts them. */
static int check_constants(const struct vocabulary *vocabulary)
{
	FILE *file = fopen("policy/vocabulary/constants.h", "r");
	ck_assert_ptr_nonnull(file);
	int count = 0;
	for (char line[256], name[64], number[16]; fgets(line, sizeof line, file);) {
		const char *constant = strstr(line, vocabulary->prefix);
		if (constant && constant > line && constant[-1] != '_' &&
		    sscanf(constant + strlen(vocabulary->prefix), "%63[A-Z_]%*[ =]%15[-0-9x]", name,
		           number) == 2) {
			ck_assert_msg(strcasecmp(name, vocabulary->name_of(strtoll(number, NULL, 0))) == 0,
			              "%s%s is not %s", vocabulary->prefix, name, number);
			count++;
		}
	}
	fclose(file);
	return count;
}

static int count_named_types(void)
{
	int count = 0;
	for (uint32_t value = 0; value < 3000; value++) {
		count += type_find(value) && type_find(value)->name;
	}
	return count;
}

/* Checks the name of each entry of the protocol's enum, and counts them. */
static int check_entries(const struct vocabulary *vocabulary)
{
	FILE *file = fopen(vocabulary->xml, "r");
	ck_assert_ptr_nonnull(file);
	int count = 0;
	char section[64] = "";
	for (char line[512], name[64], number[16]; fgets(line, sizeof line, file);) {
		sscanf(line, " <enum name=\"%63[^\"]", section);
		if (strcmp(section, vocabulary->name) == 0 &&
		    sscanf(line, " <entry name=\"%63[^\"]\" value=\"%15[^\"]", name, number) == 2) {
			ck_assert_pstr_eq(vocabulary->name_of(strtoll(number, NULL, 0)), name);
			count++;
		}
	}
	fclose(file);
	return count;
}

TEST_EACH(the_policy_has_the_names_and_numbers_of_the_protocol_and_of_android, vocabularies)
{
	int count = check_entries(row);
	ck_assert_int_gt(count, 0);
	ck_assert_int_eq(row->prefix ? check_constants(row) : count_named_types(), count);
	if (row->android) {
		struct tsv table;
		for (tsv_open(&table, row->android); tsv_next(&table);) {
			ck_assert_pstr_eq(row->name_of(tsv_number(&table, 1)), table.cells[0]);
		}
		ck_assert_int_eq(table.rows, count);
	}
}

TEST(a_permission_is_parsed_in_any_case_but_only_whole)
{
	enum permission permission;
	ck_assert(spelling_parse_permission("Lock_Screen", &permission));
	ck_assert_int_eq(permission, PERMISSION_LOCK_SCREEN);
	ck_assert(!spelling_parse_permission("lock", &permission));
	ck_assert(!spelling_parse_permission("overlays", &permission));
	ck_assert(!spelling_parse_permission("", &permission));
}
