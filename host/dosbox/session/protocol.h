/* How cegbox and the session talk. It is private: they are built together.
 *
 * cegbox makes a folder of its own and passes everything in there or in the environment, so that
 * no path and no argument goes through DOSBox's command line, configuration or shell.
 */
#ifndef CEGBOX_PROTOCOL_H
#define CEGBOX_PROTOCOL_H

/* Environment variables. Without the first, DOSBox was not started by cegbox. */
#define CEGBOX_FOLDER "CEGBOX_FOLDER"
#define CEGBOX_REPORTS "CEGBOX_REPORTS" /* the number of a pipe */
#define CEGBOX_PROGRAM "CEGBOX_PROGRAM" /* its DOS name; without it, a prompt */
#define CEGBOX_TAIL "CEGBOX_TAIL"       /* its command tail, in code page 437 */
#define CEGBOX_FRAMES "CEGBOX_FRAMES"
#define CEGBOX_CAPTURE "CEGBOX_CAPTURE"
#define CEGBOX_CAPTURE_FROM "CEGBOX_CAPTURE_FROM"
#define CEGBOX_SCREENSHOT "CEGBOX_SCREENSHOT"
#define CEGBOX_HEADLESS "CEGBOX_HEADLESS"

/* In the folder. */
#define CEGBOX_DRIVE "drive"      /* a link to the folder that becomes C: */
#define CEGBOX_OURS "ours"        /* a link to the folder of our DOS programs */
#define CEGBOX_PROGRAM_LINK "RUN" /* a link to the program */
#define CEGBOX_FRAME "frame"      /* the screenshot: uint32_t width, height, and then its pixels */

/* The DOS command that mounts the drives and runs the program. */
#define CEGBOX_COMMAND "CEGBOX.COM"

/* Each report is a line that begins with one of these. */
enum {
    CEGBOX_STARTED = 'S',
    CEGBOX_NOTE = 'N',
    CEGBOX_ERROR = 'E',
    CEGBOX_TEXT = 'T' /* a row of the text screen that the program left, in code page 437 */
};

#endif
