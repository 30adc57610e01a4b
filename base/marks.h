/* The marks that make a message data. They go inside a format, so they survive any joining of one text with another:
 *
 *     fail(STATUS_INVALID, CODE("stranded-cell") PLACE("%s") ": no scaling balances %s" ADVICE
 *          "; add " REMEDY("drop-stranded"), file, cell);
 *
 * A mark is a Unicode noncharacter, which is set aside for a program's own use. base/message.h takes a marked text
 * apart, and words it for the front end. */
#ifndef BASE_MARKS_H
#define BASE_MARKS_H

#define MARK_START "\xEF\xB7" /* the bytes that every mark begins with */
#define MARK_CODE "\xEF\xB7\x90"
#define MARK_PLACE "\xEF\xB7\x91"
#define MARK_SETTING "\xEF\xB7\x92"
#define MARK_REMEDY "\xEF\xB7\x93"
#define MARK_COMMAND "\xEF\xB7\x94"
#define MARK_VALUE "\xEF\xB7\x95"
#define MARK_ADVICE "\xEF\xB7\x97"
#define MARK_END "\xEF\xB7\x96"

/* The kind of message: one code for one kind of trouble with one kind of remedy. docs/messages.md lists them, so look
 * there for one that fits before you add another. It is not shown. Where texts are joined, the first code counts. */
#define CODE(name) MARK_CODE name MARK_END
/* Where the trouble is, such as a file and a cell. The first place counts. */
#define PLACE(where) MARK_PLACE where MARK_END
/* The cause ends here, and what follows says what to do. It is not shown. */
#define ADVICE MARK_ADVICE
/* A setting that the text speaks of, or for which only the user can supply a value. */
#define SETTING(name) MARK_SETTING name MARK_END
/* The same, with an example of a value. An example is not offered as a remedy. */
#define SETTING_WITH(name, example) MARK_SETTING name MARK_VALUE example MARK_END
/* A switch to turn on, or a setting and its whole value, unquoted. A front end can apply it as it stands. Those that
 * only a space parts make one remedy together. */
#define REMEDY(name) MARK_REMEDY name MARK_END
#define REMEDY_WITH(name, value) MARK_REMEDY name MARK_VALUE value MARK_END
/* The command that takes the setting or remedy which follows. It is named unless the front end takes that itself. */
#define OF_COMMAND(name) MARK_COMMAND name MARK_END

#endif
