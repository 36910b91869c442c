/* Opening hours as people write them. */
#include "compositor/config/hours.h"

#include <stdio.h>
#include <string.h>

#include "tests/support/test.h"

/* Each span as DAY/HHMM+MINUTES, with Monday as 0. */
static const struct {
	const char *text, *spans;
} valid[] = {
	{"Mon-Tue 07:30-19:00, Sat 09:00-13:00", "0/0730+690 1/0730+690 5/0900+240 "},
	{"Mon, Wed: 9-12, 13.30 \u2013 17", "0/0900+180 0/1330+210 2/0900+180 2/1330+210 "},
	{"sunday to Monday 10pm to 2am", "0/2200+240 6/2200+240 "},
	{"Fr 12am-12pm Sa-Su", "4/0000+720 5/0000+2880 "},
	{"weekends 18:00-24:00", "5/1800+360 6/1800+360 "},
	{"weekdays", "0/0000+7200 "},
};

TEST_EACH(days_and_hours_are_read_in_many_forms, valid)
{
	struct schedule schedule;
	ck_assert(hours_type.parse(row->text, &schedule));
	char spans[200] = "";
	for (int minute = 0; minute < SCHEDULE_WEEK; minute++) {
		if (schedule_has(&schedule, minute) &&
		    !schedule_has(&schedule, minute + SCHEDULE_WEEK - 1)) {
			size_t used = strlen(spans);
			snprintf(spans + used, sizeof(spans) - used, "%d/%02d%02d+%d ", minute / SCHEDULE_DAY,
			         minute / 60 % 24, minute % 60, schedule_steady_for(&schedule, minute));
		}
	}
	ck_assert_str_eq(spans, row->spans);
}

static const char *const invalid[] = {
	"",     "Mon 9",  "Mon 9-9",  "9-25", "9:60-10",    "0730-1900", "S 9-10",
	"Mon-", "Mond4y", "13pm-2pm", "24-3", "Sun closed", "9:5-10",
};

TEST_EACH(anything_else_is_refused, invalid)
{
	struct schedule schedule;
	ck_assert(!hours_type.parse(*row, &schedule));
}
