; The installer for one user. scripts/package-windows defines VERSION, TREE, REMOVALS and OUTPUT.
; It has no components page, whose tree draws its own check marks, which a screen reader cannot see.
Target amd64-unicode
RequestExecutionLevel user
ManifestSupportedOS all
ManifestDPIAware true
XPStyle on
SetCompressor zlib
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include nsDialogs.nsh

!define RUN_KEY "Software\Microsoft\Windows\CurrentVersion\Run"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\dot8"
!define DAEMON '"$INSTDIR\bin\dot8w.exe" serve'
!define STATUS_PATH_UNCHANGED 3

Name "dot8 ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\dot8"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation
BrandingText " "

Page custom ShowChoices ReadChoices
Page directory
Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

LoadLanguageFile "${NSISDIR}\Contrib\Language files\English.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\Russian.nlf"
LangString about ${LANG_ENGLISH} "dot8 drives Braille displays and embossers. It will be installed for you alone."
LangString about ${LANG_RUSSIAN} "dot8 работает с брайлевскими дисплеями и принтерами. Он будет установлен только для вас."
LangString logon ${LANG_ENGLISH} "&Start dot8 now and at every logon"
LangString logon ${LANG_RUSSIAN} "&Запустить dot8 сейчас и при каждом входе в систему"
LangString path ${LANG_ENGLISH} "&Add the dot8 command to PATH"
LangString path ${LANG_RUSSIAN} "До&бавить команду dot8 в PATH"
LangString busy ${LANG_ENGLISH} "A dot8 command is still running; end it, then try again."
LangString busy ${LANG_RUSSIAN} "Команда dot8 ещё выполняется; завершите её и повторите попытку."
LangString broken ${LANG_ENGLISH} "dot8 cannot start from $INSTDIR; install it in a folder with Latin letters only, such as C:\dot8."
LangString broken ${LANG_RUSSIAN} "dot8 не запускается из папки $INSTDIR; установите его в папку, где в пути только латинские буквы, например C:\dot8."
LangString path_add ${LANG_ENGLISH} "PATH could not be changed; add $INSTDIR\bin to it yourself."
LangString path_add ${LANG_RUSSIAN} "Не удалось изменить PATH; добавьте туда $INSTDIR\bin сами."
LangString path_remove ${LANG_ENGLISH} "PATH could not be changed; if it holds $INSTDIR\bin, remove that yourself."
LangString path_remove ${LANG_RUSSIAN} "Не удалось изменить PATH; если там есть $INSTDIR\bin, удалите эту запись сами."

Var AtLogon
Var InPath
Var WasRunning
Var LogonBox
Var PathBox

; Sets a variable to 1 or 0 if the command line has the option, as NAME=yes or NAME=no.
!macro ReadOption variable name
  ${GetParameters} $0
  ${GetOptions} $0 "${name}=" $1
  ${If} $1 == yes
    StrCpy ${variable} 1
  ${ElseIf} $1 == no
    StrCpy ${variable} 0
  ${ElseIf} $1 != ""
    SetErrorLevel 2
    Quit
  ${EndIf}
!macroend

; Asks the daemon to stop, which it does at the end of a page, and then requires that nothing else uses the runtime.
!macro StopProgram
  FindWindow $0 STATIC "dot8 daemon"
  ${If} $0 P<> 0
    StrCpy $WasRunning 1
    SendMessage $0 ${WM_CLOSE} 0 0 /TIMEOUT=5000
  ${EndIf}
  ${ForEach} $2 100 0 - 1
    ${IfNotThen} ${FileExists} "$INSTDIR\runtime\bin\server\jvm.dll" ${|} ${Break} ${|}
    ClearErrors
    FileOpen $1 "$INSTDIR\runtime\bin\server\jvm.dll" a
    ${IfNot} ${Errors}
      FileClose $1
      ${Break}
    ${ElseIf} $2 = 0
      MessageBox MB_ICONSTOP "$(busy)" /SD IDOK
      Abort
    ${EndIf}
    Sleep 200
  ${Next}
!macroend

; NSIS cuts a string at 1024 characters, and PATH may be longer, so Java changes it.
; A failure is told but stops nothing, or an installation whose Java is broken could never be removed.
!macro ChangePath how
  System::Call 'kernel32::SetEnvironmentVariable(t "DOT8_BIN", t "$INSTDIR\bin")'
  nsExec::ExecToLog '"$INSTDIR\runtime\bin\java.exe" -XX:-UsePerfData "-Djna.boot.library.path=$INSTDIR\lib\native" \
    -cp "$INSTDIR\lib\*" org.dot8.platform.windows.setup.UserPath ${how}'
  Pop $0
  ${If} $0 != 0
    MessageBox MB_ICONEXCLAMATION "$(path_${how})" /SD IDOK
    SetErrorLevel ${STATUS_PATH_UNCHANGED}
  ${EndIf}
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

; An upgrade keeps the earlier choices. Nothing starts by itself after a first silent installation, unless asked.
Function .onInit
  StrCpy $InPath 1
  StrCpy $AtLogon 0
  ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InPath
  ReadRegStr $1 HKCU "${RUN_KEY}" dot8
  ${IfThen} $0 != "" ${|} StrCpy $InPath $0 ${|}
  ${If} $1 != ""
    StrCpy $AtLogon 1
  ${ElseIf} $0 == ""
  ${AndIfNot} ${Silent}
    StrCpy $AtLogon 1
  ${EndIf}
  !insertmacro ReadOption $AtLogon /LOGON
  !insertmacro ReadOption $InPath /PATH
FunctionEnd

Function ShowChoices
  nsDialogs::Create 1018
  Pop $0
  ${NSD_CreateLabel} 0 0 100% 24u "$(about)"
  Pop $0
  ${NSD_CreateCheckbox} 0 30u 100% 12u "$(logon)"
  Pop $LogonBox
  ${NSD_SetState} $LogonBox $AtLogon
  ${NSD_CreateCheckbox} 0 46u 100% 12u "$(path)"
  Pop $PathBox
  ${NSD_SetState} $PathBox $InPath
  ${NSD_SetFocus} $LogonBox
  nsDialogs::Show
FunctionEnd

Function ReadChoices
  ${NSD_GetState} $LogonBox $AtLogon
  ${NSD_GetState} $PathBox $InPath
FunctionEnd

Function RemoveEarlier
  ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
  ${If} $0 != ""
  ${AndIf} ${FileExists} "$0\uninstall.exe"
    ExecWait '"$0\uninstall.exe" /S _?=$0' $1
    ${If} $1 <> 0
    ${AndIf} $1 <> ${STATUS_PATH_UNCHANGED}
      MessageBox MB_ICONSTOP "$(busy)" /SD IDOK
      Abort
    ${EndIf}
    Delete "$0\uninstall.exe"
    RMDir $0
  ${EndIf}
FunctionEnd

Function Register
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName dot8
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegStr HKCU "${UNINSTALL_KEY}" InPath $InPath
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
  CreateShortcut "$SMPROGRAMS\dot8.lnk" "$INSTDIR\bin\dot8w.exe" serve
FunctionEnd

Section
  !insertmacro StopProgram
  Call RemoveEarlier
  SetOutPath $INSTDIR
  File /r "${TREE}/*"
  Call Register

  ; The class archive shortens every start, and only Windows' own JVM can make it.
  nsExec::Exec '"$INSTDIR\runtime\bin\java.exe" -XX:+UseSerialGC -XX:-UsePerfData -Xshare:dump'
  Pop $0
  nsExec::ExecToLog '"$INSTDIR\bin\dot8.exe" --version'
  Pop $0
  ${If} $0 != 0
    MessageBox MB_ICONSTOP "$(broken)" /SD IDOK
    Abort
  ${EndIf}

  ${If} $InPath = 1
    !insertmacro ChangePath add
  ${EndIf}
  ${If} $AtLogon = 1
    WriteRegStr HKCU "${RUN_KEY}" dot8 '${DAEMON}'
    ${IfNotThen} ${Silent} ${|} StrCpy $WasRunning 1 ${|}
  ${EndIf}
  ${If} $WasRunning = 1
    Exec '${DAEMON}'
  ${EndIf}
SectionEnd

; The user's configuration, queue and bookmarks stay.
Section Uninstall
  !insertmacro StopProgram
  !insertmacro ChangePath remove
  SetOutPath $TEMP
  DeleteRegValue HKCU "${RUN_KEY}" dot8
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  Delete "$SMPROGRAMS\dot8.lnk"
  Delete "$INSTDIR\runtime\bin\server\classes.jsa"
  !include "${REMOVALS}"
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
SectionEnd
