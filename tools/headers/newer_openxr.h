/* What the bridge uses of OpenXR that is newer than the oldest headers it is generated from. */

#ifndef XR_EXT_local_floor
#define XR_REFERENCE_SPACE_TYPE_LOCAL_FLOOR_EXT 1000426000
#endif

#ifndef XR_EXT_user_presence
#define XR_TYPE_EVENT_DATA_USER_PRESENCE_CHANGED_EXT 1000470000
typedef struct XrEventDataUserPresenceChangedEXT {
  XrStructureType type;
  const void* next;
  XrSession session;
  XrBool32 isUserPresent;
} XrEventDataUserPresenceChangedEXT;

#define XR_TYPE_SYSTEM_USER_PRESENCE_PROPERTIES_EXT 1000470001
typedef struct XrSystemUserPresencePropertiesEXT {
  XrStructureType type;
  void* next;
  XrBool32 supportsUserPresence;
} XrSystemUserPresencePropertiesEXT;
#endif
