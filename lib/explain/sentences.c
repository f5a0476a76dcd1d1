/* A switch needs no relocations, and the compiler warns of a reason that it lacks. */
#include "explain/sentences.h"

const char *daycalc_private_sentence(dc_reason reason)
{
    switch (reason) {
    case DC_WHY_UTF16:
        return "the text is UTF-16; save it as UTF-8";
    case DC_WHY_NUL:
        return "the text has a NUL byte; check its length, and that it is saved as UTF-8";
    case DC_WHY_TEXT_LIMIT:
        return "the text is longer than the limit of 1 MiB";
    case DC_WHY_WEEKEND_LIMIT:
        return "there are more weekend lines than the limit of 64";
    case DC_WHY_RULE_LIMIT:
        return "the days of the yearly rules, and the listed days that can move, pass the limit of "
               "262,144";
    case DC_WHY_RULE_YEAR_LIMIT:
        return "the days of the yearly rules times the years pass the limit of 4,194,304; cover "
               "fewer years";
    case DC_WHY_NOTHING_COVERED:
        return "the text covers no year; list a date, or add a line such as \"years 2020 to 2030\"";
    case DC_WHY_NO_YEARS:
        return "a yearly rule needs a line such as \"years 2020 to 2030\"";
    case DC_WHY_YEARS_TWICE:
        return "the years are given twice; keep one \"years\" line";
    case DC_WHY_WEEKENDS_OVERLAP:
        return "two weekends apply to the same year; keep them apart with \"from\" or \"until\"";
    case DC_WHY_BEYOND_CALENDAR:
        return "this calendar is not published for all the years that are needed; cover fewer "
               "years, or narrow the rule with \"from\" or \"until\"";
    case DC_WHY_CANNOT_LAND:
        return "a holiday cannot move, because no day is worked from its date to a year beyond the "
               "covered years";
    case DC_WHY_STATEMENT:
        return "this is no statement; write a date such as 2024-12-25, or a rule such as \"dec "
               "25\", \"first mon of may\" or \"easter -2\", and put # before a comment or a title";
    case DC_WHY_LINE_END:
        return "the statement ends before this text; put a comma before a clause, # before a name, "
               "or the next statement on a line of its own";
    case DC_WHY_YEAR:
        return "a year from 1 to 9999 is needed here";
    case DC_WHY_BACKWARDS:
        return "the range ends before it starts; write its end in full, as in \"years 2024 to "
               "2030\" or \"dec 24 to jan 2\"";
    case DC_WHY_WEEKEND_DAYS:
        return "a weekend needs its days in English, as in \"weekend fri sat\", or \"weekend "
               "none\"";
    case DC_WHY_WHOLE_WEEK:
        return "a weekend cannot have all seven days";
    case DC_WHY_WEEKEND_CLAUSE:
        return "after a comma, a weekend takes another weekday, \"from\" or \"until\"";
    case DC_WHY_DATE_FORM:
        return "write a date as YYYY-MM-DD or as in 4 July 2024, or a day of every year as \"jul "
               "4\"";
    case DC_WHY_SHORT_LISTED_YEAR:
        return "a listed date needs a year of four digits";
    case DC_WHY_NO_SUCH_DATE:
        return "there is no such date";
    case DC_WHY_LISTED_WEEKDAY:
        return "the date is not on this weekday";
    case DC_WHY_NO_ORDER:
        return "no row shows whether the day or the month comes first; write the dates as "
               "YYYY-MM-DD";
    case DC_WHY_ORDERS_MIXED:
        return "this date and an earlier one disagree on whether the day or the month comes first";
    case DC_WHY_NO_HEADER:
        return "dates that are not in the first column need a header row above them, such as "
               "\"Name,Date\", with no # at its start";
    case DC_WHY_HEADER_ALONE:
        return "a header must stand right above its first row";
    case DC_WHY_ROW_WITHOUT_DATE:
        return "this row needs a whole date here, such as 2024-07-04 or 4 July 2024; put # before "
               "a line that is no day off";
    case DC_WHY_ROW_OR_COMMENT:
        return "this may be a row or a comment; put the cell in quotes, or a space after the #";
    case DC_WHY_ERROR_VALUE:
        return "a spreadsheet's error value stands in place of a date; mend the formula, or put # "
               "and a space before the line";
    case DC_WHY_FLAG:
        return "this column of flags says no, so not every row may be a day off; keep only the "
               "days off, and delete the column";
    case DC_WHY_QUOTE:
        return "a quote must close right after the date";
    case DC_WHY_TIME:
        return "a day off is a whole day; leave out the time, or make it 00:00:00";
    case DC_WHY_SECOND_DATE:
        return "this cell may be a second date; keep one column of dates, write a range as "
               "\"2024-07-04 to 2024-07-08\", or write a name as \"#name\", with the quotes";
    case DC_WHY_CLAUSE_AS_NAME:
        return "this cell may be a mistyped clause; write a move right after the date, as in "
               "\"2024-09-22, sun to next\", or write a name as \"#name\", with the quotes";
    case DC_WHY_MONTH_NAME:
        return "a month's name in English is needed here, such as \"may\"";
    case DC_WHY_MDAY:
        return "a day that this month can have is needed here";
    case DC_WHY_SUFFIX:
        return "the ending does not fit the number; write it as in 1st, 2nd, 3rd or 4th, or leave "
               "it out";
    case DC_WHY_FIFTH:
        return "not every month has a fifth such weekday; write \"last\", or a rule such as \"mon "
               "on or after may 29\"";
    case DC_WHY_NTH_WEEKDAY:
        return "a weekday of a month is written as in \"first mon of may\"";
    case DC_WHY_RELATION:
        return "a weekday is followed by \"before\", \"after\", \"on or before\" or \"on or "
               "after\", as in \"mon before may 25\"";
    case DC_WHY_ORTHODOX:
        return "\"orthodox\" must be followed by \"easter\"";
    case DC_WHY_WORLD_MONTH:
        return "the number of a month of this calendar is needed here, as in \"hebrew 1 10\"; add "
               "100 for a leap month";
    case DC_WHY_SHIFT:
        return "a shift needs a number of days, up to the limit of 366, as in \"easter -2\"";
    case DC_WHY_CLAUSE:
        return "a comma must be followed by \"from\", \"until\", \"except\" or a move such as "
               "\"sat sun to next\"; put # before a name";
    case DC_WHY_SHORT_YEAR:
        return "two years end in these digits and fit equally well; write all four digits";
    case DC_WHY_BOUND_TWICE:
        return "\"from\" and \"until\" can each be given only once; write the rule again for other "
               "years";
    case DC_WHY_NO_YEAR_LEFT:
        return "the year after \"until\" is earlier than the year after \"from\"";
    case DC_WHY_MOVE:
        return "a move is written as in \"sat to fri\", \"sat sun to next\", \"sun to previous\" "
               "or \"tue wed to next mon\"";
    case DC_WHY_MOVE_TWICE:
        return "a weekday has two moves; keep one";
    case DC_WHY_MOVE_TO_ITSELF:
        return "a holiday cannot move to its own weekday; leave that weekday out before \"to\"";
    case DC_WHY_RRULE_LIMIT:
        return "the rule is longer than the limit of 4,096 bytes";
    case DC_WHY_RRULE_COLON:
        return "RRULE must be followed by a colon, as in RRULE:FREQ=DAILY";
    case DC_WHY_PART:
        return "a part such as FREQ, INTERVAL, COUNT, UNTIL or BYDAY is needed here; the rule "
               "itself is written without DTSTART or spaces";
    case DC_WHY_PART_TWICE:
        return "this part is given twice; join its values with commas, as in BYDAY=MO,TU, or keep "
               "one";
    case DC_WHY_EQUALS:
        return "a part's name must be followed by = and its value, as in COUNT=10";
    case DC_WHY_PART_END:
        return "the part ends before this text; separate parts with a semicolon and no spaces, on "
               "one line";
    case DC_WHY_NO_FREQ:
        return "the rule needs a FREQ part, such as FREQ=WEEKLY";
    case DC_WHY_BYMONTH:
        return "BYMONTH takes months from 1 to 12";
    case DC_WHY_BYWEEKNO:
        return "BYWEEKNO takes weeks from 1 to 53, or -1 to -53 from the end";
    case DC_WHY_BYYEARDAY:
        return "BYYEARDAY takes days from 1 to 366, or -1 to -366 from the end";
    case DC_WHY_BYMONTHDAY:
        return "BYMONTHDAY takes days from 1 to 31, or -1 to -31 from the end";
    case DC_WHY_BYSETPOS:
        return "BYSETPOS takes places from 1 to 366, or -1 to -366 from the end";
    case DC_WHY_BYDAY:
        return "BYDAY takes MO, TU, WE, TH, FR, SA and SU, each perhaps after a number from 1 to "
               "53, as in 3WE or -1FR";
    case DC_WHY_BY_TIME:
        return "BYHOUR, BYMINUTE and BYSECOND each take one value, up to 23, 59 and 60, because a "
               "rule gives whole days";
    case DC_WHY_FREQ:
        return "FREQ must be DAILY, WEEKLY, MONTHLY or YEARLY";
    case DC_WHY_INTERVAL:
        return "INTERVAL takes a number from 1 to the limit of 10,000";
    case DC_WHY_COUNT:
        return "COUNT takes a number from 1 to the limit of 1,000,000";
    case DC_WHY_UNTIL:
        return "UNTIL takes a date that exists, written as 20241231 or 20241231T235959Z";
    case DC_WHY_WKST:
        return "WKST must be MO, TU, WE, TH, FR, SA or SU";
    case DC_WHY_RSCALE:
        return "RSCALE must be GREGORIAN";
    case DC_WHY_SKIP:
        return "SKIP must be OMIT, BACKWARD or FORWARD";
    case DC_WHY_MISPLACED_BYWEEKNO:
        return "BYWEEKNO needs FREQ=YEARLY";
    case DC_WHY_MISPLACED_BYYEARDAY:
        return "BYYEARDAY needs FREQ=YEARLY";
    case DC_WHY_MISPLACED_BYMONTHDAY:
        return "BYMONTHDAY cannot be given with FREQ=WEEKLY";
    case DC_WHY_MISPLACED_BYSETPOS:
        return "BYSETPOS needs another BY part to choose from, such as BYDAY";
    case DC_WHY_MISPLACED_BYDAY:
        return "a number in BYDAY needs FREQ=MONTHLY, or FREQ=YEARLY without BYWEEKNO";
    case DC_WHY_MISPLACED_UNTIL:
        return "COUNT and UNTIL cannot both be given";
    case DC_WHY_MISPLACED_SKIP:
        return "SKIP needs RSCALE=GREGORIAN";
    case DC_WHY_EVENT_LIMIT:
        return "the event is longer than the limit of 4 MiB";
    case DC_WHY_VALUE_LIMIT:
        return "there are more RDATE and EXDATE values than the limit of 20,000";
    case DC_WHY_CONTENT_LINE:
        return "a line needs a name, a colon and a value, as in RRULE:FREQ=DAILY; start a "
               "continued line with a space";
    case DC_WHY_COMPONENT:
        return "a BEGIN line and its END line do not match; the text may be cut short";
    case DC_WHY_SECOND_EVENT:
        return "a second event starts here; read one event at a time";
    case DC_WHY_NO_START:
        return "the event needs a start, such as DTSTART:20260105";
    case DC_WHY_SECOND_RULE:
        return "an event can have only one RRULE";
    case DC_WHY_EXRULE:
        return "EXRULE is not read; list the removed days with EXDATE";
    case DC_WHY_MOMENT:
        return "a date that exists is needed, written as 20260105, 20260105T090000 or "
               "20260105T140000Z";
    case DC_WHY_OTHER_TIME:
        return "BYHOUR, BYMINUTE and BYSECOND can only repeat the time of DTSTART";
    case DC_WHY_OTHER_ZONE:
        return "this time is in another zone than DTSTART; write it in that zone or in UTC";
    case DC_WHY_OFFSET:
        return "the day of this time in UTC depends on the offset of the start's zone, which the "
               "program must give";
    case DC_WHY_PATTERN_LIMIT:
        return "the pattern is longer than the limit of 1,024 bytes";
    case DC_WHY_NOT_UTF8:
        return "the pattern is not valid UTF-8";
    case DC_WHY_DIRECTIVE:
        return "this directive is not known; the usual ones are %Y, %m, %d and %b, and %% is a "
               "percent sign";
    case DC_WHY_LONE_PERCENT:
        return "a percent sign has no letter after it; write %% for the sign itself";
    case DC_WHY_EMPTY:
        return "the text is empty";
    case DC_WHY_PARTIAL:
        return "this is only a part of a date; a year, a month and a day are needed";
    case DC_WHY_BAD_TIME:
        return "the time or its zone is not valid";
    case DC_WHY_NO_CENTURY:
        return "a year of two digits needs its century; give a first year";
    case DC_WHY_TWO_NAMES:
        return "this name was given for more than one month or weekday";
    case DC_WHY_NO_SUCH_MONTH:
        return "there is no month *; check the order of the day and the month";
    case DC_WHY_MONTH_LENGTH:
        return "*";
    case DC_WHY_NO_SUCH_WEEK:
        return "the year has no such week";
    case DC_WHY_NO_SUCH_DAY:
        return "the year or the week has no such day";
    case DC_WHY_WRONG_WEEKDAY:
        return "the weekday is wrong; that date is a *";
    case DC_WHY_BEYOND_DAYS:
        return "the year is beyond the limit of about 5.8 million";
    case DC_WHY_OUTSIDE:
        return "the date is outside the range that was given, *";
    case DC_WHY_ISO_FORM:
        return "ISO 8601 is needed, as in 2024-03-05";
    case DC_WHY_ISO_END:
        return "nothing may follow an ISO 8601 date, not even a space or a time";
    case DC_WHY_EXPECTED:
        return "the pattern expects * here";
    case DC_WHY_PATTERN_END:
        return "the pattern ends before this text";
    case DC_WHY_DIVIDED:
        return "the pattern can read this as more than one day";
    case DC_WHY_DISAGREES:
        return "this field disagrees with the rest of the date";
    case DC_WHY_LOOSE_LIMIT:
        return "the text is longer than the limit of 256 bytes";
    case DC_WHY_NO_DATE:
        return "a number or a month's name is needed here; names are English unless others are "
               "given";
    case DC_WHY_LONG_NUMBER:
        return "this number is no date; it may be a spreadsheet's serial or a timestamp";
    case DC_WHY_SEPARATORS:
        return "the same mark must stand between the numbers, as in 5/3/2024";
    case DC_WHY_DATE_RANGE:
        return "this may be a range or a second date; one day is needed";
    case DC_WHY_AFTER_DATE:
        return "only a weekday, a time and a known zone may follow a date, and quotes must close";
    case DC_WHY_MISFIT:
        return "this part does not fit the order of the day, the month and the year";
    case DC_WHY_YEAR_DIGITS:
        return "a year has four digits, or two if a first year is given";
    case DC_WHY_ERA:
        return "BC and AD need a year from 1 that is written in full";
    case DC_WHY_TWO_READINGS:
        return "this may be *";
    case DC_WHY_NEEDS_ORDER:
        return "these digits need an order; say whether the day or the month comes first";
    case DC_WHY_BARE_DIGITS:
        return "these digits may also be another date, or a number; restore any lost zero, or "
               "read them with a pattern";
    case DC_WHY_LOST_ZERO:
        return "other rows have eight digits, so a zero may be lost here; correct the row";
    case DC_WHY_MONTH_AND_YEAR:
        return "other rows have eight digits, so this may be only a month and a year";
    case DC_WHY_COLUMN_ORDER:
        return "the rows show no one order; say in which order the day, the month and the year "
               "come";
    case DC_WHY_NONE:
    case DC_REASONS:
        break;
    }
    return "";
}
