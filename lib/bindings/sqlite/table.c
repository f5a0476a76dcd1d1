/* The virtual table behind each table-valued function. */
#include "table.h"

#include "values.h"

/* A plan tells start_rows() how many arguments it has, counted from the first, and this flag. */
enum {
    PLAN_BACKWARD = 1 << 8
};

typedef struct {
    sqlite3_vtab base;
    const sql_table *definition;
    cache *shared;
} virtual_table;

typedef struct {
    sqlite3_vtab_cursor base;
    const virtual_table *table;
    sqlite3_value *values[MOST_ARGUMENTS]; /* These are copies, since SQLite's own do not last. */
    sql_call call;
    listing days;
    bool backward;
    uint64_t hash;   /* of the arguments. It is 0 until a rowid is asked for. */
    daycalc_day day; /* It is DAYCALC_NO_DAY after the last row. */
} cursor;

static int connect_table(sqlite3 *database, void *pointer, int count, const char *const *words,
                         sqlite3_vtab **out, char **error)
{
    (void)count, (void)words, (void)error;
    const registration *const own = pointer;
    const sql_table *const definition = own->definition;
    sqlite3_str *const text = sqlite3_str_new(database);
    sqlite3_str_appendall(text, "CREATE TABLE x(day TEXT");
    for (const char *const *name = definition->signature.arguments; *name != NULL; name++) {
        sqlite3_str_appendf(text, ", \"%s\" HIDDEN", *name);
    }
    sqlite3_str_appendall(text, ")");
    char *const schema = sqlite3_str_finish(text);
    const int status = schema != NULL ? sqlite3_declare_vtab(database, schema) : SQLITE_NOMEM;
    sqlite3_free(schema);
    if (status != SQLITE_OK) {
        return status;
    }
    virtual_table *const table = sqlite3_malloc64(sizeof *table);
    if (table == NULL) {
        return SQLITE_NOMEM;
    }
    *table = (virtual_table){.definition = definition, .shared = own->shared};
    *out = &table->base;
    /* This lets the table stand in a view, even if the schema is not trusted. */
    sqlite3_vtab_config(database, SQLITE_VTAB_INNOCUOUS);
    return SQLITE_OK;
}

static int disconnect_table(sqlite3_vtab *table)
{
    sqlite3_free(table);
    return SQLITE_OK;
}

/* Gives the index of the constraint that sets an argument, a usable one if possible, or -1. */
static int32_t find_argument(const sqlite3_index_info *plan, int32_t place)
{
    int32_t found = -1;
    for (int32_t i = 0; i < plan->nConstraint; i++) {
        const struct sqlite3_index_constraint *const each = &plan->aConstraint[i];
        if (each->op == SQLITE_INDEX_CONSTRAINT_EQ && each->iColumn == place + 1 &&
            (found < 0 || each->usable)) {
            found = i;
        }
    }
    return found;
}

static int choose_plan(sqlite3_vtab *table, sqlite3_index_info *plan)
{
    const sql_signature *const signature = &((virtual_table *)table)->definition->signature;
    int32_t count = 0;
    for (int32_t i = 0; (i = find_argument(plan, count)) >= 0; count++) {
        if (!plan->aConstraint[i].usable) {
            return SQLITE_CONSTRAINT; /* The table that gives this argument must be read first. */
        }
        plan->aConstraintUsage[i].argvIndex = count + 1;
        plan->aConstraintUsage[i].omit = true;
    }
    /*
     * A missing argument is no error yet, because SQLite also asks for a plan for each side of an
     * OR by itself. The cost keeps it from choosing such a plan if it has another.
     */
    plan->estimatedCost = count >= signature->required ? 100 : 1e50;
    plan->estimatedRows = 100;
    plan->orderByConsumed = plan->nOrderBy == 1 && plan->aOrderBy[0].iColumn == 0;
    plan->idxNum = plan->orderByConsumed && plan->aOrderBy[0].desc ? count | PLAN_BACKWARD : count;
    return SQLITE_OK;
}

static int open_cursor(sqlite3_vtab *table, sqlite3_vtab_cursor **out)
{
    cursor *const rows = sqlite3_malloc64(sizeof *rows);
    if (rows == NULL) {
        return SQLITE_NOMEM;
    }
    *rows = (cursor){.table = (virtual_table *)table, .day = DAYCALC_NO_DAY};
    *out = &rows->base;
    return SQLITE_OK;
}

static void end_call(cursor *rows)
{
    for (int32_t place = 0; place < rows->call.count; place++) {
        sqlite3_value_free(rows->values[place]);
    }
    release_entry(rows->call.held);
}

static int close_cursor(sqlite3_vtab_cursor *base)
{
    end_call((cursor *)base);
    sqlite3_free(base);
    return SQLITE_OK;
}

/* Hands the call's message to SQLite, if it has failed. */
static int status_of(cursor *rows)
{
    if (!rows->call.has_failed) {
        return SQLITE_OK;
    }
    sqlite3_free(rows->base.pVtab->zErrMsg);
    rows->base.pVtab->zErrMsg = rows->call.message;
    return rows->call.message != NULL ? SQLITE_ERROR : SQLITE_NOMEM;
}

static int refuse_missing(cursor *rows, int32_t place)
{
    const sql_signature *const signature = rows->call.signature;
    const char *const name = signature->arguments[place];
    fail_with(&rows->call,
              sqlite3_mprintf("%s needs its argument %s; join it after the tables that give its "
                              "arguments, and not by RIGHT JOIN; to pass a column that has the "
                              "name of an argument, write its table too, as in t.%s",
                              signature->name, name, name));
    return status_of(rows);
}

static bool is_within(const listing *days, int64_t day)
{
    return day >= days->first && day <= days->last;
}

/* Moves to the first row at `from` or beyond it. That may be one step outside the range of days. */
static int move_to(cursor *rows, int64_t from)
{
    const listing *const days = &rows->days;
    const daycalc_day found =
        is_within(days, from)
            ? rows->table->definition->find(&rows->call, days, (daycalc_day)from, rows->backward)
            : DAYCALC_NO_DAY;
    rows->day = is_within(days, found) ? found : DAYCALC_NO_DAY;
    return status_of(rows);
}

/* In a join, SQLite calls this again for each row of the other table. */
static int start_rows(sqlite3_vtab_cursor *base, int plan, const char *unused, int count,
                      sqlite3_value **values)
{
    (void)unused;
    cursor *const rows = (cursor *)base;
    const sql_table *const definition = rows->table->definition;
    const sql_signature *const signature = &definition->signature;
    sql_call *const call = &rows->call;
    end_call(rows);
    *call =
        (sql_call){.signature = signature, .values = rows->values, .cache = rows->table->shared};
    rows->backward = (plan & PLAN_BACKWARD) != 0;
    rows->hash = 0;
    rows->day = DAYCALC_NO_DAY;
    if (count < signature->required) {
        return refuse_missing(rows, count);
    }
    for (int32_t place = 0; place < count; place++) {
        if (sqlite3_value_type(values[place]) == SQLITE_NULL &&
            place != definition->nullable_place) {
            return SQLITE_OK;
        }
        rows->values[call->count++] = sqlite3_value_dup(values[place]);
        if (rows->values[place] == NULL) {
            return SQLITE_NOMEM;
        }
    }
    if (!definition->get_listing(call, &rows->days)) {
        return status_of(rows);
    }
    return move_to(rows, rows->backward ? rows->days.last : rows->days.first);
}

static int next_row(sqlite3_vtab_cursor *base)
{
    cursor *const rows = (cursor *)base;
    return move_to(rows, (int64_t)rows->day + (rows->backward ? -1 : 1));
}

static int is_at_end(sqlite3_vtab_cursor *base)
{
    return ((const cursor *)base)->day == DAYCALC_NO_DAY;
}

static int give_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column)
{
    cursor *const rows = (cursor *)base;
    if (column == 0) {
        give_day(context, rows->day);
    } else if (column <= rows->call.count) {
        sqlite3_result_value(context, rows->values[column - 1]);
    } else {
        /* SQLite compares an argument that it cannot pass with this, so NULL would lose the row. */
        return refuse_missing(rows, column - 1);
    }
    return SQLITE_OK;
}

/* FNV-1a, over the length and the text of each argument. */
static uint64_t hash_arguments(sql_call *call)
{
    const uint64_t prime = 0x100000001B3U;
    uint64_t hash = 0xCBF29CE484222325U;
    for (int32_t place = 0; place < call->count && !call->has_failed; place++) {
        sql_text text;
        if (sqlite3_value_type(call->values[place]) != SQLITE_NULL &&
            get_text(call, place, &text)) {
            hash = (hash ^ text.length) * prime;
            for (size_t at = 0; at < text.length; at++) {
                hash = (hash ^ (uint8_t)text.bytes[at]) * prime;
            }
        }
    }
    return hash;
}

/*
 * SQLite lists each side of an OR by itself, and drops a row whose rowid it has seen. So two rows
 * must share a rowid if they have the same day and the same arguments, and not otherwise.
 */
static int give_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *out)
{
    cursor *const rows = (cursor *)base;
    if (rows->hash == 0) {
        rows->hash = hash_arguments(&rows->call);
    }
    *out = (sqlite3_int64)(rows->hash >> 2) + rows->day;
    return status_of(rows);
}

int register_table(sqlite3 *database, const sql_table *definition, cache *shared)
{
    /* Without xCreate, the table exists by its name alone, and no schema can store it. */
    static const sqlite3_module module = {
        .xConnect = connect_table,
        .xBestIndex = choose_plan,
        .xDisconnect = disconnect_table,
        .xOpen = open_cursor,
        .xClose = close_cursor,
        .xFilter = start_rows,
        .xNext = next_row,
        .xEof = is_at_end,
        .xColumn = give_column,
        .xRowid = give_rowid,
    };
    registration *const own = new_registration(definition, shared);
    if (own == NULL) {
        return SQLITE_NOMEM;
    }
    return sqlite3_create_module_v2(database, definition->signature.name, &module, own,
                                    free_registration);
}
