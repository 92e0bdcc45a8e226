/** How a defect list names places: `bfi` is bytes from index. */
export const DEFECT_FORMS = ['block', 'sector', 'bfi'] as const
export type DefectForm = (typeof DEFECT_FORMS)[number]

/** What an exported image is for. */
export const IMAGE_TARGETS = ['raw', 'bluescsi', 'zuluscsi', 'piscsi', 'scsi2pi', 'chd'] as const
export type ImageTarget = (typeof IMAGE_TARGETS)[number]
