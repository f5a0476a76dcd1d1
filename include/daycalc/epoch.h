/**
 * @file epoch.h
 * @brief The day counts, timestamps and date types of other systems.
 *
 * An epoch is the day that a system calls 0. Use a `DAYCALC_EPOCH_` constant, or any other day.
 */
#ifndef DAYCALC_EPOCH_H
#define DAYCALC_EPOCH_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Include time.h yourself if you call daycalc_from_tm() or daycalc_to_tm(). */
struct tm;

/** The epochs of well-known systems, as day numbers. */
enum daycalc_epochs {
    /** 1970-01-01: Unix time, Arrow and Parquet date32, NumPy, R and Java. */
    DAYCALC_EPOCH_UNIX = 719468,
    /** -4713-11-24: the Julian Day Number. A fractional Julian Date starts at noon instead. */
    DAYCALC_EPOCH_JDN = -1721120,
    /** 1858-11-17: the Modified Julian Date. */
    DAYCALC_EPOCH_MJD = 678881,
    /** 0000-12-31: Rata Die, Python's ordinals and GLib's Julian days. */
    DAYCALC_EPOCH_RATA_DIE = 305,
    /** 2000-01-01: PostgreSQL's binary dates. Its lowest and highest values mean infinity. */
    DAYCALC_EPOCH_POSTGRESQL = 730425,
    /** 1960-01-01: SAS. It has no 29 February in 4000 and 8000, so later counts are too low. */
    DAYCALC_EPOCH_SAS = 715815,
    /** 1960-01-01: Stata. */
    DAYCALC_EPOCH_STATA = 715815,
    /** 1600-12-31: COBOL's INTEGER-OF-DATE, unless IBM's option INTDATE(LILIAN) is set. */
    DAYCALC_EPOCH_COBOL = 584693,
    /** 0001-01-01: DateOnly.DayNumber in .NET, and DateTime.Ticks at 864000000000 a day. */
    DAYCALC_EPOCH_DOTNET = 306,
    /** -0001-12-31: MATLAB's datenum. */
    DAYCALC_EPOCH_MATLAB = -61,
    /** 1899-12-30: OLE Automation. Truncate its doubles, do not floor: -1.25 is on day -1. */
    DAYCALC_EPOCH_OLE = 693899
};

/** The date systems of an Excel workbook. Both end on 9999-12-31. */
enum daycalc_excel_systems {
    DAYCALC_EXCEL_1900 = 1900, /**< Serial 1 is 1900-01-01, and 60 is the false 1900-02-29. */
    DAYCALC_EXCEL_1904 = 1904  /**< Serial 0 is 1904-01-01. */
};

/**
 * Convert a count of days since an epoch to a day.
 *
 * @param serial    The count.
 * @param epoch     The day whose count is 0.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_from_serial(int64_t serial, daycalc_day epoch, daycalc_day *out);

/**
 * Convert a day to a count of days since an epoch.
 *
 * @param day       The day.
 * @param epoch     The day whose count is 0.
 * @param[out] out  The count.
 * @retval DAYCALC_E_MISSING  The day or the epoch is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_to_serial(daycalc_day day, daycalc_day epoch, int64_t *out);

/**
 * Find the day that a timestamp falls on.
 *
 * The division rounds down: 5 milliseconds before the Unix epoch is on 1969-12-31.
 *
 * @param ticks          The time since the start of the epoch.
 * @param ticks_per_day  86400 for seconds, 86400000 for milliseconds, and so on.
 * @param epoch          The day that starts at tick 0.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_ARGUMENT  `ticks_per_day` is not positive.
 * @retval DAYCALC_E_RANGE     The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_from_ticks(int64_t ticks, int64_t ticks_per_day, daycalc_day epoch,
                                  daycalc_day *out);

/**
 * Give the timestamp at which a day starts.
 *
 * @param day            The day.
 * @param ticks_per_day  86400 for seconds, 86400000 for milliseconds, and so on.
 * @param epoch          The day that starts at tick 0.
 * @param[out] out       The ticks.
 * @retval DAYCALC_E_ARGUMENT  `ticks_per_day` is not positive.
 * @retval DAYCALC_E_RANGE     The result does not fit 64 bits.
 * @since 1.0
 */
daycalc_status daycalc_to_ticks(daycalc_day day, int64_t ticks_per_day, daycalc_day epoch,
                                int64_t *out);

/**
 * Convert an Excel serial to a day.
 *
 * The serial is rounded to the millisecond, as a sheet shows it, and then the time of day is
 * dropped. So 42988.99999999999 is day 42989, and 23:59:59.999 stays on its day.
 *
 * @param serial    The cell's number.
 * @param system    The workbook's `DAYCALC_EXCEL_` system.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The serial is NaN, or outside the system's dates.
 * @retval DAYCALC_E_DAY    The serial is 60 in the 1900 system.
 * @since 1.0
 */
daycalc_status daycalc_from_excel(double serial, int32_t system, daycalc_day *out);

/**
 * Convert a day to an Excel serial.
 *
 * @param day       The day.
 * @param system    The workbook's `DAYCALC_EXCEL_` system.
 * @param[out] out  The serial.
 * @retval DAYCALC_E_RANGE  The day is outside the system's dates.
 * @since 1.0
 */
daycalc_status daycalc_to_excel(daycalc_day day, int32_t system, int32_t *out);

/**
 * Convert the date in a struct tm to a day.
 *
 * Only `tm_year`, `tm_mon` and `tm_mday` are read. Unlike mktime, this refuses a field that is
 * outside its range, and uses no time zone.
 *
 * @param fields    The date.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The date is outside the range of days.
 * @retval DAYCALC_E_MONTH  `tm_mon` is not 0 to 11.
 * @retval DAYCALC_E_DAY    The month has no such day.
 * @since 1.0
 */
daycalc_status daycalc_from_tm(const struct tm *fields, daycalc_day *out);

/**
 * Fill a struct tm with the midnight that starts a day.
 *
 * The date, `tm_wday` and `tm_yday` are set. `tm_isdst` is -1, for unknown, and the rest is 0.
 *
 * @param day       The day.
 * @param[out] out  The fields; all 0 on failure.
 * @retval DAYCALC_E_MISSING  The day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_to_tm(daycalc_day day, struct tm *out);

#ifdef __cplusplus
}
#endif

#endif
