/* The commands of installers' batch files, as MS-DOS's manual describes them. */
#include "kept.h"

static const struct {
    const char *batch;
    const char *prints;
} cases[] = {
    {"for %%f in (A b,C;D) do echo [%%f]", "[A]\n[b]\n[C]\n[D]\n"},
    {"FOR %%F IN (*.DAT NO*.* X) DO ECHO %%F", "ONE.DAT\nTWO.DAT\nX\n"},
    {"for %%f in (SUB\\*.*) do echo %%f", "SUB\\IN.TXT\n"},
    {"for %%f in (1 2) do call SHOW %%f\r\necho back", "got 1\ngot 2\nback\n"},
    {"for %%f in (1 2) do SHOW %%f\r\necho never", "got 1\n"},
    {"for %%d in (a B) do if %%d==B goto found\r\necho never\r\n:found\r\necho found", "found\n"},
    {"if exist ONE.DAT for %%f in (x) do echo %%f", "x\n"},
    {"for %%f in (A B) do echo %%f>>LOG\r\ntype LOG", "A\nB\n"},
    {"for %%f in () do echo never\r\nfor %%f (A) echo never",
     "The syntax of the command is incorrect.\n"},
    {"path C:\\NOWHERE\r\n:more\r\npath %path%%path%\r\nset n=x%n%\r\nif not %n%==xxxxxxxx goto "
     "more\r\nset p=%%path%%%%path%%%%path%%\r\nnone",
     "Illegal command: none.\n"},
    {"break on\r\nbreak\r\nverify=on\r\nverify off\r\nverify", "BREAK is on\nVERIFY is off\n"},
    {"prompt $n$q$p$g$$\r\necho on\r\nrem", "C=C:\\>$rem\n"},
    {"copy *.DAT SUB\\*.BAK /v >nul\r\ndir /b SUB", "IN.TXT\nONE.BAK\nTWO.BAK\n"},
    {"copy ONE.DAT >nul\r\ntype ONE.DAT", "1\n"},
    {"ren *.DAT X??.OLD\r\ndir /b *.OLD", "XNE.OLD\nXWO.OLD\n"},
    {"attrib +h +r ONE.DAT\r\nattrib -r ONE.DAT\r\nattrib *.DAT\r\ndir /b *.DAT",
     "AH    ONE.DAT\nA     TWO.DAT\nTWO.DAT\n"},
    {"attrib +h ONE.DAT\r\ncopy *.DAT SUB >nul\r\ndel *.DAT\r\ndir /a /b *.DAT\r\ndir /b SUB",
     "ONE.DAT\nIN.TXT\nTWO.DAT\n"},
};

TEST_EACH(a_batch_file_does_what_it_does_under_dos, COUNT(cases)) {
    enter_folder();
    test_text_file("ONE.DAT", "1");
    test_text_file("TWO.DAT", "2");
    SHELL("mkdir SUB");
    test_text_file("SUB/IN.TXT", "");
    test_text_file("SHOW.BAT", "echo got %1\r\n");
    assert_prints(HEADLESS(test_text_file("GO.BAT", TEXT("@echo off\r\n%s\r\n", cases[_i].batch))),
                  cases[_i].prints);
}

TEST(a_copy_has_the_date_of_its_source) {
    enter_folder();
    SHELL("echo >OLD; touch -t 198907042358.30 OLD");
    dos_calls("DATE_OF 'NEW'");
    assert_prints(HEADLESS(test_text_file("GO.BAT", "@copy OLD NEW >nul\r\n@T")), "12E4 BF4F\n");
}
