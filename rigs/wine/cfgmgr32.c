/*
 * The calls of cfgmgr32.dll with which hidapi lists devices, and which Wine 8 lacks. The list comes from Wine's own
 * SetupAPI. The other calls fail, so hidapi learns neither the bus nor the interface's number.
 */
#include <wchar.h>
#include <windows.h>

#include <setupapi.h>

#define EXPORT __declspec(dllexport) DWORD WINAPI
enum { SUCCESS = 0, FAILURE = 0x13, BUFFER_SMALL = 0x1A, ROOM = 8192 };

EXPORT CM_Get_Device_Interface_ListW(GUID *class, WCHAR *device, WCHAR *list, ULONG room, ULONG flags) {
    HDEVINFO set = SetupDiGetClassDevsW(class, NULL, NULL, DIGCF_DEVICEINTERFACE | DIGCF_PRESENT);
    SP_DEVICE_INTERFACE_DATA entry = {.cbSize = sizeof entry};
    ULONG used = 0;
    for (DWORD i = 0; SetupDiEnumDeviceInterfaces(set, NULL, class, i, &entry); i++) {
        union {
            SP_DEVICE_INTERFACE_DETAIL_DATA_W detail;
            char room[1024];
        } found = {.detail.cbSize = sizeof found.detail};
        if (SetupDiGetDeviceInterfaceDetailW(set, &entry, &found.detail, sizeof found, NULL, NULL)) {
            ULONG length = wcslen(found.detail.DevicePath) + 1;
            if (used + length < room) {
                wcscpy(list + used, found.detail.DevicePath);
            }
            used += length;
        }
    }
    SetupDiDestroyDeviceInfoList(set);
    if (used >= room) {
        return BUFFER_SMALL;
    }
    list[used] = 0;
    return SUCCESS;
}

EXPORT CM_Get_Device_Interface_List_SizeW(ULONG *room, GUID *class, WCHAR *device, ULONG flags) {
    *room = ROOM;
    return SUCCESS;
}

EXPORT CM_Get_Device_Interface_PropertyW(void) { return FAILURE; }

EXPORT CM_Get_DevNode_PropertyW(void) { return FAILURE; }

EXPORT CM_Get_Parent(void) { return FAILURE; }

EXPORT CM_Locate_DevNodeW(void) { return FAILURE; }
