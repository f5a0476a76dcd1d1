/*
 * Why a reader refuses a text. A reader notes only the number; explain/sentences.c has the words.
 */
#ifndef DAYCALC_TEXT_REASONS_H
#define DAYCALC_TEXT_REASONS_H

typedef enum {
    DC_WHY_NONE,
    DC_WHY_UTF16,
    DC_WHY_NUL,

    /* Holiday rules: the limits, and the text as a whole. */
    DC_WHY_TEXT_LIMIT,
    DC_WHY_WEEKEND_LIMIT,
    DC_WHY_RULE_LIMIT,
    DC_WHY_RULE_YEAR_LIMIT,
    DC_WHY_NOTHING_COVERED,
    DC_WHY_NO_YEARS,
    DC_WHY_YEARS_TWICE,
    DC_WHY_WEEKENDS_OVERLAP,
    DC_WHY_BEYOND_CALENDAR,
    DC_WHY_CANNOT_LAND,
    /* Any line. */
    DC_WHY_STATEMENT,
    DC_WHY_LINE_END,
    DC_WHY_YEAR,
    DC_WHY_BACKWARDS,
    /* Weekends. */
    DC_WHY_WEEKEND_DAYS,
    DC_WHY_WHOLE_WEEK,
    DC_WHY_WEEKEND_CLAUSE,
    /* Listed dates. */
    DC_WHY_DATE_FORM,
    DC_WHY_SHORT_LISTED_YEAR,
    DC_WHY_NO_SUCH_DATE,
    DC_WHY_LISTED_WEEKDAY,
    DC_WHY_NO_ORDER,
    DC_WHY_ORDERS_MIXED,
    DC_WHY_NO_HEADER,
    DC_WHY_HEADER_ALONE,
    DC_WHY_ROW_WITHOUT_DATE,
    DC_WHY_ROW_OR_COMMENT,
    DC_WHY_ERROR_VALUE,
    DC_WHY_FLAG,
    DC_WHY_QUOTE,
    DC_WHY_TIME,
    DC_WHY_SECOND_DATE,
    DC_WHY_CLAUSE_AS_NAME,
    /* Yearly rules. */
    DC_WHY_MONTH_NAME,
    DC_WHY_MDAY,
    DC_WHY_SUFFIX,
    DC_WHY_FIFTH,
    DC_WHY_NTH_WEEKDAY,
    DC_WHY_RELATION,
    DC_WHY_ORTHODOX,
    DC_WHY_WORLD_MONTH,
    DC_WHY_SHIFT,
    /* Clauses. */
    DC_WHY_CLAUSE,
    DC_WHY_SHORT_YEAR,
    DC_WHY_BOUND_TWICE,
    DC_WHY_NO_YEAR_LEFT,
    DC_WHY_MOVE,
    DC_WHY_MOVE_TWICE,
    DC_WHY_MOVE_TO_ITSELF,

    /* An RRULE: its form. */
    DC_WHY_RRULE_LIMIT,
    DC_WHY_RRULE_COLON,
    DC_WHY_PART,
    DC_WHY_PART_TWICE,
    DC_WHY_EQUALS,
    DC_WHY_PART_END,
    DC_WHY_NO_FREQ,
    /* A part's value. */
    DC_WHY_BYMONTH,
    DC_WHY_BYWEEKNO,
    DC_WHY_BYYEARDAY,
    DC_WHY_BYMONTHDAY,
    DC_WHY_BYSETPOS,
    DC_WHY_BYDAY,
    DC_WHY_BY_TIME,
    DC_WHY_FREQ,
    DC_WHY_INTERVAL,
    DC_WHY_COUNT,
    DC_WHY_UNTIL,
    DC_WHY_WKST,
    DC_WHY_RSCALE,
    DC_WHY_SKIP,
    /* A part beside the others. */
    DC_WHY_MISPLACED_BYWEEKNO,
    DC_WHY_MISPLACED_BYYEARDAY,
    DC_WHY_MISPLACED_BYMONTHDAY,
    DC_WHY_MISPLACED_BYSETPOS,
    DC_WHY_MISPLACED_BYDAY,
    DC_WHY_MISPLACED_UNTIL,
    DC_WHY_MISPLACED_SKIP,

    /* An event. */
    DC_WHY_EVENT_LIMIT,
    DC_WHY_VALUE_LIMIT,
    DC_WHY_CONTENT_LINE,
    DC_WHY_COMPONENT,
    DC_WHY_SECOND_EVENT,
    DC_WHY_NO_START,
    DC_WHY_SECOND_RULE,
    DC_WHY_EXRULE,
    DC_WHY_MOMENT,
    DC_WHY_OTHER_TIME,
    DC_WHY_OTHER_ZONE,
    DC_WHY_OFFSET,

    /* A pattern. */
    DC_WHY_PATTERN_LIMIT,
    DC_WHY_NOT_UTF8,
    DC_WHY_DIRECTIVE,
    DC_WHY_LONE_PERCENT,

    /* A date, for any reader. A comment says what the detail of its dc_reading is. */
    DC_WHY_EMPTY,
    DC_WHY_PARTIAL,
    DC_WHY_BAD_TIME,
    DC_WHY_NO_CENTURY,
    DC_WHY_TWO_NAMES,
    DC_WHY_NO_SUCH_MONTH, /* the month */
    DC_WHY_MONTH_LENGTH,  /* 100 times the month, plus the day */
    DC_WHY_NO_SUCH_WEEK,
    DC_WHY_NO_SUCH_DAY,
    DC_WHY_WRONG_WEEKDAY, /* the right one */
    DC_WHY_BEYOND_DAYS,
    DC_WHY_OUTSIDE,
    /* ISO 8601. */
    DC_WHY_ISO_FORM,
    DC_WHY_ISO_END,
    /* With a pattern. */
    DC_WHY_EXPECTED, /* the number of the step */
    DC_WHY_PATTERN_END,
    DC_WHY_DIVIDED,
    DC_WHY_DISAGREES,
    /* Loose text. */
    DC_WHY_LOOSE_LIMIT,
    DC_WHY_NO_DATE,
    DC_WHY_LONG_NUMBER,
    DC_WHY_SEPARATORS,
    DC_WHY_DATE_RANGE,
    DC_WHY_AFTER_DATE,
    DC_WHY_MISFIT,
    DC_WHY_YEAR_DIGITS,
    DC_WHY_ERA,
    DC_WHY_TWO_READINGS,
    DC_WHY_NEEDS_ORDER,
    DC_WHY_BARE_DIGITS,
    /* Loose text in a column that has been tallied. */
    DC_WHY_LOST_ZERO,
    DC_WHY_MONTH_AND_YEAR,
    DC_WHY_COLUMN_ORDER,

    DC_REASONS
} dc_reason;

#endif
