profile: 1
id: maxtor-xt-3280-pr02
name: Maxtor XT-3280, firmware PR02
description: Claims no ANSI version and hangs when another LUN is probed
extends: maxtor-xt-3280

provenance:
  identity.revision: { source: observed, note: From Linux's device blacklist }
  identity.inquiry: { source: observed, note: ANSI version 0 }
  quirks.hangsOnOtherLun: { source: observed, note: From Linux's device blacklist }

identity: { revision: PR02, inquiry: 00 00 00 01 1f 00 00 00 20*28 }
quirks: { hangsOnOtherLun: { on: true } }
