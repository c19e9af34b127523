/* A controller for the crossing in site.yaml, behind the lock-step protocol of pzs-bench.
 * It is an example, and not fit for a real crossing.
 *
 *   PB1 ---------- PB2 == road == PB3 ---------- PB4      up is to the right
 *   |<---------------- T1 -------->|
 *                  |<-------- T2 --------------->|
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef long long Time; /* nanoseconds */
#define MS 1000000LL
#define NEVER 0x7fffffffffffffffLL

#define RELEASE (300 * MS)      /* the warning outlasts its cause by at least this */
#define WHITE_RETURN (900 * MS) /* all is dark for this long before the white */
#define ANNULMENT (240000 * MS) /* tA */
#define RED_PHASE (500 * MS)    /* 60 flashes a minute */
#define WHITE_PHASE (750 * MS)  /* 40 flashes a minute */

/* ---- The terminals ---- */

enum { RED1, RED2, WHITE };

static struct {
    bool sensor[4][2], lamp_out[2][3], local_close, local_open, reset;
} in;

static struct {
    bool lamp[2][3], bell, warning, degraded, failed;
} out;

/* ---- Timers ---- */

static Time now, next;

static void wake_at(Time time) {
    if (time < next) next = time;
}

/* Whether `on` has lasted for `delay`. `since` is the timer's memory. */
static bool lasted(bool on, Time delay, Time *since) {
    if (!on) *since = NEVER;
    else if (*since == NEVER) *since = now;
    if (on && now < *since + delay) wake_at(*since + delay);
    return on && now >= *since + delay;
}

/* Whether a flasher that has run from `since` is in the first half of its cycle. */
static bool flash(Time since, Time phase) {
    Time phases = (now - since) / phase;
    wake_at(since + (phases + 1) * phase);
    return phases % 2 == 0;
}

/* ---- The axle counter ---- */

static struct Point {
    int phase;   /* 0 to 3: free, a, both, b */
    int travel;  /* in phases; a wheel that passes makes 4 going up, and -4 going down */
    bool paired; /* both systems have felt this wheel */
    int lone;    /* wheels in a row that only one system felt */
} points[4];

static struct Section {
    int outer, inner; /* its points: far from the road, and just beyond it */
    int inward;       /* 1 if a train that approaches through it goes up, and else -1 */
    int axles;
    bool departing; /* its train has crossed the road */
    bool disturbed; /* until a reset */
    Time annulled_since;
} sections[2] = {
    {.outer = 0, .inner = 2, .inward = 1, .annulled_since = NEVER},
    {.outer = 3, .inner = 1, .inward = -1, .annulled_since = NEVER},
};

static void count(int point, int way) {
    for (int n = 0; n < 2; n++) {
        struct Section *own = &sections[n], *other = &sections[1 - n];
        int along = way * own->inward;
        if (point == own->outer) {
            own->axles += along;
            if (along > 0) own->departing = false;
        } else if (point == own->inner) {
            own->axles -= along;
            /* Only the last axle over the road annuls the section beyond it. */
            other->departing = along > 0 && own->axles == 0;
        }
        if (own->axles < 0) own->disturbed = true;
    }
}

static void read_point(int n) {
    struct Point *point = &points[n];
    bool a = in.sensor[n][0], b = in.sensor[n][1];
    int phase = a ? (b ? 2 : 1) : (b ? 3 : 0);
    int step = (phase - point->phase + 4) % 4;
    point->phase = phase;
    point->travel += step == 3 ? -1 : step;
    point->paired |= a && b;
    if (step == 0 || phase != 0) return;
    if (abs(point->travel) == 4) count(n, point->travel / 4);
    /* One such wheel may have rocked. A second means that a system is dead. */
    int lone = point->paired ? 0 : point->lone + 1;
    *point = (struct Point){.lone = lone};
}

/* Whether a train in the section, or a doubt about it, calls for the warning. */
static bool calls(struct Section *section, bool *occupied) {
    struct Point *outer = &points[section->outer], *inner = &points[section->inner];
    bool wheel = outer->phase != 0 || inner->phase != 0;
    if (in.reset && !wheel) {
        section->axles = outer->lone = inner->lone = 0;
        section->disturbed = false;
    }
    section->disturbed |= outer->lone >= 2 || inner->lone >= 2;
    *occupied = section->axles != 0 || section->disturbed || wheel;
    section->departing &= *occupied && !section->disturbed;
    bool overdue = lasted(section->departing, ANNULMENT, &section->annulled_since);
    return *occupied && (!section->departing || overdue);
}

/* ---- The crossing ---- */

static void scan(void) {
    static bool closed_locally, due;
    static Time uncalled_since = NEVER, rest_since = NEVER;
    next = NEVER;

    for (int n = 0; n < 4; n++) read_point(n);
    closed_locally = in.local_close || (closed_locally && !in.local_open);
    bool occupied[2], called = closed_locally;
    for (int n = 0; n < 2; n++) called |= calls(&sections[n], &occupied[n]);
    due = (due || called) && !out.warning; /* even the shortest call gets its warning */
    called |= due;
    bool released = lasted(!called, RELEASE, &uncalled_since);
    bool wanted = called || (out.warning && !released);
    /* It begins and ends in step with the flasher, so that no flash is cut short. */
    if (now % RED_PHASE == 0) out.warning = out.bell = wanted;
    else if (wanted != out.warning) wake_at(now - now % RED_PHASE + RED_PHASE);

    out.degraded = out.failed = false;
    for (int head = 0; head < 2; head++) {
        const bool *dead = in.lamp_out[head];
        out.degraded |= dead[RED1] != dead[RED2] || dead[WHITE];
        out.failed |= dead[RED1] && dead[RED2];
    }

    bool at_rest = !called && !out.warning && !out.failed && !occupied[0] && !occupied[1];
    bool red = out.warning && flash(0, RED_PHASE);
    bool white = lasted(at_rest, WHITE_RETURN, &rest_since) &&
                 flash(rest_since + WHITE_RETURN, WHITE_PHASE);
    bool lit[3] = {red, out.warning && !red, white};
    for (int head = 0; head < 2; head++)
        for (int lamp = 0; lamp < 3; lamp++)
            out.lamp[head][lamp] = lit[lamp] && !in.lamp_out[head][lamp];
}

/* ---- The lock-step protocol. Nothing above knows of it. ---- */

struct Signal {
    const char *name;
    bool *value;
};

#define POINT(name, n) {"sensor." name ".a", &in.sensor[n][0]}, {"sensor." name ".b", &in.sensor[n][1]}
#define HEAD(name, lamps) \
    {name ".red1", &lamps[RED1]}, {name ".red2", &lamps[RED2]}, {name ".white", &lamps[WHITE]}
#define COUNT(list) (sizeof list / sizeof *list)

static const struct Signal stimuli[] = {
    POINT("PB1", 0), POINT("PB2", 1), POINT("PB3", 2), POINT("PB4", 3),
    HEAD("fault.lamp.A", in.lamp_out[0]), HEAD("fault.lamp.B", in.lamp_out[1]),
    {"command.local_close", &in.local_close}, {"command.local_open", &in.local_open},
    {"command.reset", &in.reset},
};

static const struct Signal observations[] = {
    HEAD("lamp.A", out.lamp[0]), HEAD("lamp.B", out.lamp[1]), {"bell.A", &out.bell},
    {"indication.warning", &out.warning}, {"indication.degraded", &out.degraded},
    {"indication.failed", &out.failed},
};

/* What follows "key": in the line, or NULL. These names need no JSON parser. */
static const char *value_of(const char *line, const char *key) {
    char quoted[64];
    int length = snprintf(quoted, sizeof quoted, "\"%s\":", key);
    const char *found = strstr(line, quoted);
    return found ? found + length + strspn(found + length, " ") : NULL;
}

static void answer(bool everything) {
    static bool told[COUNT(observations)];
    const char *comma = "";
    printf("{\"changed\":{");
    for (size_t n = 0; n < COUNT(observations); n++) {
        if (!everything && told[n] == *observations[n].value) continue;
        told[n] = *observations[n].value;
        printf("%s\"%s\":%s", comma, observations[n].name, told[n] ? "true" : "false");
        comma = ",";
    }
    if (next == NEVER) printf("},\"next\":null}\n");
    else printf("},\"next\":%lld}\n", next);
    fflush(stdout);
}

int main(void) {
    static char line[4096];
    for (bool first = true; fgets(line, sizeof line, stdin); first = false) {
        const char *at = value_of(line, "at");
        if (!at) {
            fprintf(stderr, "no time in the line %s\n", line);
            return 1;
        }
        now = atoll(at);
        scan(); /* runs up to `at`, which is never later than `next` */
        for (size_t n = 0; n < COUNT(stimuli); n++) {
            const char *value = value_of(line, stimuli[n].name);
            if (value) *stimuli[n].value = *value == 't';
        }
        scan(); /* takes `set` */
        answer(first);
    }
    return 0;
}
