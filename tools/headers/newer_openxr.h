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

#ifndef XR_EXT_hand_tracking_data_source
#define XR_HAND_TRACKING_DATA_SOURCE_UNOBSTRUCTED_EXT 1
#define XR_HAND_TRACKING_DATA_SOURCE_CONTROLLER_EXT 2

#define XR_TYPE_HAND_TRACKING_DATA_SOURCE_INFO_EXT 1000428000
typedef struct XrHandTrackingDataSourceInfoEXT {
  XrStructureType type;
  void* next;
  uint32_t requestedDataSourceCount;
  int32_t* requestedDataSources;
} XrHandTrackingDataSourceInfoEXT;

#define XR_TYPE_HAND_TRACKING_DATA_SOURCE_STATE_EXT 1000428001
typedef struct XrHandTrackingDataSourceStateEXT {
  XrStructureType type;
  void* next;
  XrBool32 isActive;
  int32_t dataSource;
} XrHandTrackingDataSourceStateEXT;
#endif

#ifndef XR_FB_composition_layer_depth_test
#define XR_COMPARE_OP_LESS_OR_EQUAL_FB 3

#define XR_TYPE_COMPOSITION_LAYER_DEPTH_TEST_FB 1000212000
typedef struct XrCompositionLayerDepthTestFB {
  XrStructureType type;
  void* next;
  XrBool32 depthMask;
  int32_t compareOp;
} XrCompositionLayerDepthTestFB;
#endif

#ifndef XR_FB_composition_layer_settings
#define XR_COMPOSITION_LAYER_SETTINGS_NORMAL_SUPER_SAMPLING_BIT_FB 1
#define XR_COMPOSITION_LAYER_SETTINGS_QUALITY_SUPER_SAMPLING_BIT_FB 2
#define XR_COMPOSITION_LAYER_SETTINGS_NORMAL_SHARPENING_BIT_FB 4
#define XR_COMPOSITION_LAYER_SETTINGS_QUALITY_SHARPENING_BIT_FB 8

#define XR_TYPE_COMPOSITION_LAYER_SETTINGS_FB 1000204000
typedef struct XrCompositionLayerSettingsFB {
  XrStructureType type;
  void* next;
  XrFlags64 layerFlags;
} XrCompositionLayerSettingsFB;
#endif

#ifndef XR_FB_keyboard_tracking
#define XR_KEYBOARD_TRACKING_EXISTS_BIT_FB 1
#define XR_KEYBOARD_TRACKING_QUERY_LOCAL_BIT_FB 2

#define XR_TYPE_SYSTEM_KEYBOARD_TRACKING_PROPERTIES_FB 1000116002
typedef struct XrSystemKeyboardTrackingPropertiesFB {
  XrStructureType type;
  void* next;
  XrBool32 supportsKeyboardTracking;
} XrSystemKeyboardTrackingPropertiesFB;

#define XR_TYPE_KEYBOARD_TRACKING_QUERY_FB 1000116004
typedef struct XrKeyboardTrackingQueryFB {
  XrStructureType type;
  void* next;
  XrFlags64 flags;
} XrKeyboardTrackingQueryFB;

#define XR_TYPE_KEYBOARD_SPACE_CREATE_INFO_FB 1000116009
typedef struct XrKeyboardSpaceCreateInfoFB {
  XrStructureType type;
  void* next;
  uint64_t trackedKeyboardId;
} XrKeyboardSpaceCreateInfoFB;

typedef struct XrKeyboardTrackingDescriptionFB {
  uint64_t trackedKeyboardId;
  XrVector3f size;
  XrFlags64 flags;
  char name[128];
} XrKeyboardTrackingDescriptionFB;

typedef XrResult (XRAPI_PTR *PFN_xrQuerySystemTrackedKeyboardFB)(XrSession session, void* query, void* keyboard);
typedef XrResult (XRAPI_PTR *PFN_xrCreateKeyboardSpaceFB)(XrSession session, void* info, XrSpace* space);
#endif

#ifndef XR_FB_render_model
#define XR_RENDER_MODEL_SUPPORTS_GLTF_2_0_SUBSET_1_BIT_FB 1
#define XR_RENDER_MODEL_SUPPORTS_GLTF_2_0_SUBSET_2_BIT_FB 2

#define XR_TYPE_RENDER_MODEL_PATH_INFO_FB 1000119000
typedef struct XrRenderModelPathInfoFB {
  XrStructureType type;
  void* next;
  XrPath path;
} XrRenderModelPathInfoFB;

#define XR_TYPE_RENDER_MODEL_PROPERTIES_FB 1000119001
typedef struct XrRenderModelPropertiesFB {
  XrStructureType type;
  void* next;
  uint32_t vendorId;
  char modelName[64];
  uint64_t modelKey;
  uint32_t modelVersion;
  XrFlags64 flags;
} XrRenderModelPropertiesFB;

#define XR_TYPE_RENDER_MODEL_BUFFER_FB 1000119002
typedef struct XrRenderModelBufferFB {
  XrStructureType type;
  void* next;
  uint32_t bufferCapacityInput;
  uint32_t bufferCountOutput;
  uint8_t* buffer;
} XrRenderModelBufferFB;

#define XR_TYPE_RENDER_MODEL_LOAD_INFO_FB 1000119003
typedef struct XrRenderModelLoadInfoFB {
  XrStructureType type;
  void* next;
  uint64_t modelKey;
} XrRenderModelLoadInfoFB;

#define XR_TYPE_SYSTEM_RENDER_MODEL_PROPERTIES_FB 1000119004
typedef struct XrSystemRenderModelPropertiesFB {
  XrStructureType type;
  void* next;
  XrBool32 supportsRenderModelLoading;
} XrSystemRenderModelPropertiesFB;

#define XR_TYPE_RENDER_MODEL_CAPABILITIES_REQUEST_FB 1000119005
typedef struct XrRenderModelCapabilitiesRequestFB {
  XrStructureType type;
  void* next;
  XrFlags64 flags;
} XrRenderModelCapabilitiesRequestFB;

typedef XrResult (XRAPI_PTR *PFN_xrEnumerateRenderModelPathsFB)(XrSession session, uint32_t capacity, uint32_t* count, void* paths);
typedef XrResult (XRAPI_PTR *PFN_xrGetRenderModelPropertiesFB)(XrSession session, XrPath path, void* properties);
typedef XrResult (XRAPI_PTR *PFN_xrLoadRenderModelFB)(XrSession session, void* info, void* buffer);
#endif

#ifndef XR_META_automatic_layer_filter
#define XR_COMPOSITION_LAYER_SETTINGS_AUTO_LAYER_FILTER_BIT_META 32
#endif

#ifndef XR_ULTRALEAP_hand_tracking_forearm
#define XR_HAND_JOINT_SET_HAND_WITH_FOREARM_ULTRALEAP 1000149000
#endif
