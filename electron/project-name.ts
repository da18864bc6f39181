export const PROJECT_EXTENSION = '.greyline'

export const isProjectName = (name: string): boolean => name.toLowerCase().endsWith(PROJECT_EXTENSION)
