#include "compositor/config/hours.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "util/count.h"

#define EVERY_DAY 0x7fU /* a bit for each, from Monday */

/* Each of these moves `text` past what it finds, and the blanks after that. */
static bool take(const char **text, const char *word)
{
	bool found = strncasecmp(*text, word, strlen(word)) == 0;
	if (found) {
		*text += strlen(word);
		*text += strspn(*text, " ");
	}
	return found;
}

static bool take_dash(const char **text)
{
	return take(text, "-") || take(text, "\u2013") || take(text, "to ");
}

/* By two or more of its first letters. -1 if there is none. */
static int take_day(const char **text)
{
	static const char *const names[] = {"monday", "tuesday",  "wednesday", "thursday",
	                                    "friday", "saturday", "sunday"};
	size_t length = 0;
	while (isalpha((unsigned char)(*text)[length])) {
		length++;
	}
	for (size_t day = 0; length >= 2 && day < COUNT(names); day++) {
		if (strncasecmp(*text, names[day], length) == 0) {
			*text += length + strspn(*text + length, " ");
			return (int)day;
		}
	}
	return -1;
}

/* As in Mon or Fri-Sun. 0 if there are none. */
static unsigned take_days(const char **text)
{
	if (take(text, "daily") || take(text, "always")) {
		return EVERY_DAY;
	}
	if (take(text, "weekdays")) {
		return 0x1f;
	}
	if (take(text, "weekends")) {
		return 0x60;
	}
	int day = take_day(text), last = day >= 0 && take_dash(text) ? take_day(text) : day;
	unsigned days = last >= 0 ? 1U << last : 0;
	for (; days && day != last; day = (day + 1) % 7) {
		days |= 1U << day;
	}
	return days;
}

static int take_digits(const char **text, size_t least)
{
	size_t length = strspn(*text, "0123456789");
	if (length < least || length > 2) {
		return -1;
	}
	int number = length == 2 ? ((*text)[0] - '0') * 10 + (*text)[1] - '0' : **text - '0';
	*text += length + strspn(*text + length, " ");
	return number;
}

/* As in 9, 07:30 or 7.30pm. Minutes since midnight, or -1. */
static int take_time(const char **text)
{
	int hour = take_digits(text, 1);
	int minute = take(text, ":") || take(text, ".") ? take_digits(text, 2) : 0;
	bool pm = take(text, "pm");
	if (pm || take(text, "am")) {
		hour = hour >= 1 && hour <= 12 ? hour % 12 + (pm ? 12 : 0) : -1;
	}
	int time = hour * 60 + minute;
	return hour >= 0 && minute >= 0 && minute < 60 && time <= SCHEDULE_DAY ? time : -1;
}

static void add(struct schedule *schedule, unsigned days, int start, int length)
{
	for (int day = 0; day < 7; day++) {
		if (days >> day & 1) {
			schedule_add(schedule, day * SCHEDULE_DAY + start, length);
		}
	}
}

static bool take_span(const char **text, struct schedule *schedule, unsigned days)
{
	int start = take_time(text), end = take_dash(text) ? take_time(text) : -1;
	if (start < 0 || start == SCHEDULE_DAY || end < 0 || end == start) {
		return false;
	}
	add(schedule, days, start, end - start + (end < start ? SCHEDULE_DAY : 0));
	return true;
}

/* Spans are for the days that last stood before them. Days at the end are on all day. */
static bool parse(const char *text, void *schedule)
{
	*(struct schedule *)schedule = (struct schedule){0};
	unsigned days = EVERY_DAY;
	bool waiting = false; /* those days have no span yet */
	do {
		if (isdigit((unsigned char)*text)) {
			if (!take_span(&text, schedule, days)) {
				return false;
			}
			waiting = false;
		} else {
			unsigned more = take_days(&text);
			if (!more) {
				return false;
			}
			days = waiting ? days | more : more;
			waiting = true;
			take(&text, ":");
		}
		take(&text, ",");
		if (waiting && !*text) {
			add(schedule, days, 0, SCHEDULE_DAY);
		}
	} while (*text);
	return true;
}

const struct value_type hours_type = {
	parse, "days and hours such as Mon-Fri 07:30-19:00, Sat 09:00-13:00, or always"};
