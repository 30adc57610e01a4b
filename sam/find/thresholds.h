/* Every threshold by which a SAM is found in a table, with its reason. A gap is |receipts - payments| as a share of
 * the flows, and an error is the difference from a sum as a share of the size of its terms. */
#ifndef SAM_FIND_THRESHOLDS_H
#define SAM_FIND_THRESHOLDS_H

/* When numbers are equal. */
static const double COPY_ERROR = 1e-12;      /* a copy saved with 15 digits differs by less */
static const double DUST = 1e-9;             /* arithmetic leaves less than this of a flow */
static const double SINGLE_PRECISION = 1e-7; /* printed totals that differ by less are not worth a note */
static const double WHOLE_LINE_GAP = 1e-6;   /* a line that balances so well has lost no field */
static const double EXACT = 1e-4;            /* a gap or error that only the printing of digits explains */
static const double CANCELLING = 1e-3;       /* the sum of a line of differences, as a share of its size */
static const double MOST_ROUNDING_SLACK = 2; /* what a line's roundings to whole numbers add up to, as a rule */
static const double CLOSE_ERROR = 0.02;      /* a total of rounded cells */
static const double STALE_ERROR = 0.125;     /* a total from before the cells were last revised */
static const double LOOSE_ERROR = 0.25;      /* beyond this, two figures have nothing to do with each other */

/* A row and a column whose labels differ are paired by their place only if their totals bear that out. */
static const double CROSSED_GAP = 0.001;     /* another column matches the row too well for chance */
static const double FULL_TABLE_GAP = 0.005;  /* a full or tiny table comes nearer balance than others by chance */
static const double PAIRING_GAP = 0.05;      /* enough to pair them where their order does not */
static const double DOUBTFUL_PAIR_GAP = 0.1; /* beyond this the user is warned */
static const double SPARSE_TABLE_GAP = 0.2;  /* on average, in a table with no label on both sides */
static const double FAR_GAP = 0.5;           /* no published account is so far out */
static const double FAR_PAIRS = 1.0 / 3;     /* the share of pairs that may be far apart */
static const double SPELLING_GAP = 0.02;     /* two spellings that each balance better are two accounts */

/* The mean gap of a whole SAM. */
static const double INCOMPLETE_GAP = 0.02; /* numbers that were left out may explain more */
static const double ROUGH_GAP = 0.03;      /* published SAMs are within this, so beyond it we ask what else it is */
static const double WIDE_GAP = 0.2;        /* even a SAM that awaits balancing is seldom beyond */
static const double IMPLAUSIBLE_GAP = 0.3; /* tables of other things are as near balance */

/* Totals, subtotals and checks. A place is where a line meets one of the other side. */
static const double AGREEING_PLACES = 0.7;     /* so a few wrong cells do not hide a sum */
static const double SLIPPED_PLACES = 0.1;      /* besides one, may disagree in a total that is still called whole */
static const double NEARLY_ALL = 0.8;          /* of the accounts: totals, targets and shares leave out few */
static const double NUMBERED_ACCOUNTS = 0.7;   /* codes, or a second matrix's labels, run along so many */
static const double VARIED_SHARE = 0.1;        /* a sum's largest term varies by more; a like account is a multiple */
static const double GRAND_TOTAL_SIZE = 0.15;   /* of all lines together, even where totals are counted twice */
static const double DOMINANT_SIZE = 0.3;       /* totals are half of all flows, and few accounts come near that */
static const double LONGEST_RUN_SIZE = 3;      /* times a subtotal's size, since its terms may partly cancel */
static const double SUBTOTAL_OF_ALL = 2.0 / 3; /* of the accounts, for a run that lacks two to be the grand total */
static const double REJECTING_SHARE = 1.0 / 3; /* with fewer places agreeing, the rest need not be compared */
static const double PAIRED_LINES = 1.0 / 3;    /* with fewer, the last pair does not show where the accounts end */
enum {
    FEWEST_IN_PATTERN = 3,  /* two lines or places can agree by chance */
    FEWEST_TO_DOMINATE = 5, /* among fewer accounts, one may well deal with all the others */
    FEWEST_TO_OUTVOTE = 6,  /* places, for one of them to count as a slip, or for a sum to be rejected early */
    EDGE_LINES = 3          /* totals and checks stand within so many lines of the last account */
};

/* The accounts' vote on a doubtful line, which runs from -1 to 1. */
static const double CLEAR_VOTE = 0.6;        /* overrules what the line's label and place suggest */
static const double ABSTENTIONS = 0.5;       /* are cast at the start, so that a faint vote decides nothing */
static const double ABSTENTIONS_EACH = 0.02; /* and for each voter, so that many faint ones do not */
static const double FULL_SAY = 0.25;         /* an account's net dealings with the line, as a share of the gross */
static const double NO_ROOM = 0.1;           /* all gaps together, as a share of a line that cannot be missing */
static const double AMPLE_ROOM = 0.5;        /* and of one that may well be */

/* Marks such as .. are the table's way to show a zero if they are common and it has next to no other way. */
static const double PLACEHOLDER_CELLS = 0.25; /* of all its cells */
static const double OTHER_EMPTY_CELLS = 0.1;  /* for each of the marks */

/* Labels. */
static const double ECHOED_LABELS = 0.75;   /* of those looked at, in a line that repeats the headings */
static const double MATCHED_LABELS = 0.5;   /* stand on both sides of a SAM; fewer make it a guess */
static const double MATCHED_IN_LIST = 0.25; /* with fewer, a list with no telling heading is no SAM */
enum {
    LEVEL_LINES = 3,       /* how far apart the levels of a matrix's labels may stand */
    LABEL_LINES = 4,       /* how far from its numbers a line of labels or codes may stand */
    WORD_COLUMNS = 6,      /* how far before the numbers a row's description and headings may stand */
    CAPTION_ROWS = 4,      /* how far above the corner its caption may stand */
    CAPTION_COLUMNS = 3,   /* and how far to its left */
    TITLE_NUMBERS = 3,     /* a title may hold a year or two; more numbers are a table */
    TITLE_ENTRIES = 12,    /* the title and the units come first */
    PREAMBLE_LINES = 40,   /* of notes above a list's heading */
    FEWEST_IN_SQUARE = 10, /* so many numbers on a line are a matrix's row, and not a list's */
    FIRST_YEAR = 1900,     /* a heading from here */
    LAST_YEAR = 2100,      /* to here is a year, and not a payment */
    FEWEST_LEFT_OUT = 10   /* fewer stray numbers are notes, and get no warning */
};

/* The tables that are printed beside SAMs. */
static const double SHARES_ERROR = 0.015;      /* shares that are rounded to whole percents add up to 1 within this */
static const double LEAST_MULTIPLIER = 0.999;  /* (I - A)^-1 has 1 or more on its diagonal, but for rounding */
static const double MOST_MULTIPLIER = 5;       /* and every entry is smaller than this */
static const double MULTIPLIER_ACCOUNTS = 0.9; /* of the diagonal, as exogenous accounts may have none */
static const double NEGATIVE_CELLS = 0.3;      /* a table of differences has about half, and a SAM has few */
static const double NEARLY_EVERY_CELL = 0.85;  /* is never filled, or equal to its mirror, in a SAM of any size */
enum {
    FEWEST_TO_JUDGE = 4,        /* accounts, as a smaller SAM may have any pattern */
    FEWEST_TO_BE_SYMMETRIC = 6, /* accounts, for a full and symmetric table to be no SAM */
    FEWEST_TO_BE_SPARSE = 9     /* accounts, as a macro SAM with fewer may be full */
};

/* The choice among candidates. */
static const double SIMILAR_SIZE = 0.75;       /* as a share of the other's accounts, numbers or length */
static const double SAME_TOTAL = 0.05;         /* in powers of 1000, so a macro SAM's total may differ by two fifths */
static const double POINTS_EACH_DOUBLING = 3;  /* of the accounts, since the detailed SAM is the one wanted */
static const double POINTS_BALANCED = 1.5;     /* of two versions, the balanced one is the later */
static const double POINTS_GAP = -10;          /* times the mean gap */
static const double POINTS_WIDE_GAP = -30;     /* times its part beyond WIDE_GAP, which outweighs size */
static const double POINTS_SAYS_SAM = 2;       /* a name counts for less than twice the accounts */
static const double POINTS_SAYS_ONLY_SAM = 1;  /* more, since SAM is likelier than SAM (2) */
static const double POINTS_SAYS_LESSER = -1.5; /* for a word such as old or macro */
static const double POINTS_UNMATCHED = -3;     /* times the share of labels that stand on one side only */
static const double POINTS_HIDDEN = -4;        /* the author did not mean that sheet to be read */
static const double POINTS_FAULT = -1;         /* few, so that a damaged SAM is refused, and not passed over */
static const double POINTS_ODDITY = -12;       /* shares and multipliers lose even to a far smaller SAM */
static const double POINTS_TIE = 0.25;         /* within this, the one with more accounts wins */
static const double POINTS_CLOSE = 4;          /* within this, the user is warned of the rival */

#endif
