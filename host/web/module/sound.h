#ifndef WEB_SOUND_H
#define WEB_SOUND_H

#ifdef __cplusplus
extern "C" {
#endif

/* Takes from DOSBox's mixer the samples that are due, and sends them on unless all are 0. */
void sound_send_to_page(void);

#ifdef __cplusplus
}
#endif

#endif
