profile: 1
id: generic
name: Generic SCSI-2 disk
description: 1 GB; a starting point for your own profiles
extends: [./generic/interface.yaml, ./generic/medium.yaml, ./generic/timing.yaml]
