/**
 * The functions of glibc that the tracer need not hook, by reason. A word is a regular expression for a whole name.
 * It also stands for that function's variants: those with underscores or `isoc99_` before the name, or with `64`, `_r`,
 * `_l`, `_chk`, `_unlocked` or `_internal` after it.
 */
export const HARMLESS: Record<string, string> = {
  'They compute, on memory alone': `
    a64l l64a u?(l|ll|i?max)?abs (l|ll|imax)?div ato(f|i|l|ll) q?[efg]cvt ffs(l|ll)? stdc_\\w+ hton[ls] ntoh[ls] swab
    (copysign|finite|frexp|isinf|isnan|ldexp|modf|scalbn|signbit)(f|l|f128)? gnu_dev_(major|minor|makedev)
    mem(ccpy|chr|cmp|cmpeq|cpy|frob|mem|move|pcpy|pcpy_small|rchr|set|set_explicit) rawmemchr wmem(chr|cmp|cpy|move|pcpy|set)
    bcmp bcopy (explicit_)?bzero r?index (xpg_)?basename dirname stpn?cpy (stp|str)cpy_small wcpn?cpy
    (str|wcs)(n?casecmp|[nl]?cat|[nl]?cpy|chr|chrnul|n?cmp|coll|c?spn|n?dup|n?len|pbrk|rchr|str|tok|xfrm)
    str(casestr|fmon|fry|sep|verscmp|signal|error(desc_np|name_np)?|from[dfl]\\w*) xpg_strerror wcswcs wcs?width
    str(c?spn|pbrk)_c\\d strsep_(\\dc|g) strtok_r_1c (str|wcs)to(d|ld|f(32|64|128)?x?|u?ll?|u?q|[iu]max)
    is(w?(alnum|alpha|blank|cntrl|ctype|digit|graph|lower|print|punct|space|upper|xdigit)|ascii) to(w?(lower|upper)|ascii|wctrans)
    wc(trans|type) btowc wctob c(8|16|32)rtomb mbrtoc(8|16|32) mbr?(len|towc) wcr?tomb mbsinit mbs(n?r)?towcs wcs(n?r)?tombs
    argz_\\w+ envz_\\w+ bsearch qsort l(find|search) h(create|destroy|search) t(delete|destroy|find|search|walk) insque remque
    (alpha|version)sort fnmatch glob_pattern_p globfree wordfree re_\\w+ reg(comp|error|exec|free) advance step rpmatch
    difftime dysize asctime gmtime timegm (str|wcs)ftime strptime cmsg_nxthdr fdelt(_warn)? sched_cpu(alloc|count|free)
    inet_(addr|aton|lnaof|makeaddr|netof|network|nsap_addr|nsap_ntoa|ntoa|ntop|pton) inet6_(opt|option|rth)_\\w+ libc_sa_len
    ether_(aton|ntoa|line) dn_(comp|expand|skipname) ns_name_\\w+ res_(dnok|hnok|mailok|ownok|n?mkquery|randomid)
    free(addrinfo|ifaddrs) if_freenameindex (gai_|h)strerror sget(sg|sp)ent hasmntopt getutmpx?
    xdr\\w+ [ce][bc][cb]_crypt des_setparity passwd2des x(de|en)crypt`,

  'They manage memory': `
    (libc_)?(malloc|calloc|realloc|free|memalign|p?valloc|mallinfo|mallopt) aligned_alloc posix_memalign reallocarray cfree
    free(_aligned)?_sized mallinfo2 malloc_(info|stats|trim|usable_size) memalignment default_morecore s?brk obstack_\\w+
    mmap munmap mremap remap_file_pages mprotect mseal (posix_)?madvise mincore m(un)?lock(2|all)? msync pkey_\\w+ memfd_create`,

  'They act on a descriptor or a stream, whose opening was recorded': `
    p?(read|write)v? p(read|write)v(64v)?2 l?lseek close(_range|from)? dup[23]? fcntl ioctl flock lockf fchdir fchown
    fx?stat fstatv?fs fpathconf f(get|list|set|remove)xattr ftruncate (posix_)?fallocate posix_fadvise readahead isfdtype
    f(data)?sync sync(_file_range|fs)? sendfile (vm)?splice tee copy_file_range aio_\\w+ lio_listio
    (read|close|rewind|seek|tell)dir dirfd fts(64)?_(children|close|read|set) cat(gets|close) (add|get|end)mntent
    fdopen fclose(all)? pclose fflush flushlbf fileno f(eof|error) clearerr f(try|un)?lockfile fwide rewind
    f(seek|tell)o? f[gs]etpos set(v?buf|buffer|linebuf) f(bufsize|lbf|pending|purge|readable|reading|setlocking|writable|writing)
    f(read|write) f?(get|put)w?[cs] (get|put)(w?char|w) ungetw?c get(line|delim) w?(overflow|uflow|underflow)
    v?(f|s|sn|as|d)?w?(printf|scanf) printf_(fp|size|size_info) parse_printf_format register_printf_\\w+
    fmemopen fopencookie open_w?memstream (fget|put)(gr|pw|sg|sp)ent
    IO_(f(close|dopen|eof|error|flush|[gs]etpos|gets|printf|puts|read|tell|write|(try|un)?lockfile)|getc|gets|getline(_info)?)
    IO_(putc|puts|printf|padn|peekc_locked|s(printf|scanf|getn|putbackw?c|ungetw?c)|ungetc|v[fs]printf|vfscanf|setbuffer|setvbuf)
    IO_w?file_(attach|close|close_it|doallocate|finish|init|overflow|read|seek|seekoff|setbuf|stat|sync|underflow|write|xsputn)
    IO_(w?default|str|iter|list|switch_to|flush|free|adjust|unsave)_\\w+ IO_\\w*mark(er)?(_\\w+)?
    IO_(w?(do_write|doallocbuf|setb)|init|link_in|un_link|seekoff|seekpos|proc_close)`,

  'They make or wait for descriptors that lead to no file. A socket is recorded when it gets an address': `
    pipe2? poll select epoll_(create1?|ctl|wait) eventfd(_read|_write)? signalfd timerfd_\\w+ tmpfile
    inotify_(init1?|rm_watch) fanotify_init socket(pair)? listen shutdown send recv(from|msg|mmsg)? sockatmark
    [gs]etsockopt get(sock|peer)name [gs]et(ipv4)?sourcefilter gai_(cancel|error|suspend) res_(n?init|nclose|state)`,

  'They use a queue or shared memory whose opening made the trace doubtful, or a semaphore, which holds no data': `
    mq_(close|[gs]etattr|notify|(timed)?(receive|send)|unlink) msg(ctl|rcv|snd) shm(at|ctl|dt|_unlink) sem(ctl|op|timedop) sem_\\w+`,

  'They act on the process and its threads. A child of fork goes on tracing, and a program that it starts is announced': `
    v?fork (register|pthread)_atfork wait(3|4|id|pid)? (quick_|on_)?exit Exit abort assert(_fail|_perror_fail)? (stack_)?chk_fail
    cxa_\\w+ libc_(start_main|init_first|freeres) (h_)?errno_location (sig)?(set|long)jmp (get|make)context arch_prctl modify_ldt
    personality umask nice [gs]etpriority sched_([gs]et\\w+|rr_get_interval|yield) getrlimit getdtablesize cap[gs]et
    [gs]et(e|re|res|fs)?[ug]id [gs]etgroups initgroups group_member (bsd_)?[gs]etpg(id|rp) getsid
    posix_spawnattr_\\w+ posix_spawn_file_actions_(addclose|addclosefrom_np|adddup2|addtcsetpgrp_np|destroy)
    pidfd_(open|getpid|send_signal) process_(madvise|mrelease|vm_writev)
    pthread_(attr|barrier|barrierattr|cleanup|cond|condattr|key|mutex|mutexattr|rwlock|rwlockattr|spin|[gs]et\\w*)_\\w+
    pthread_([gs]et[a-z]+|(un)?register_cancel\\w*|unwind_next|(test)?cancel|(clock|timed|try)join_np|kill_other_threads_np)
    pthread_(detach|equal|exit|join|kill|once|self|sigqueue|yield) call_once (cnd|mtx|tss)_\\w+
    thrd_(current|detach|equal|exit|join|sleep|yield)`,

  'They send signals or wait, and cannot block the signal by which calls are caught': `
    kill(pg)? tgkill raise gsignal pause u?alarm (u|nano|clock_nano)?sleep [gs]etitimer timer_\\w+ xpg_sigpause
    sig((add|and|del|empty|fill|isempty|or)set|ismember|(abbrev|descr)_np|(alt)?stack|getmask|interrupt|pending|queue|relse|return)
    sig(timed)?wait(info)? libc_(allocate_rtsig|current_sigrt(min|max))`,

  'They set variables, or give the directory, whose path is looked for in what a unit makes': `
    (clear|put|set|unset)env getc?wd get_current_dir_name`,

  'They give chance, or what runtimes measure and size their pools by. docs/freshness.md names these as undetected': `
    s?rand(om)? [dejlmns]rand48 lcong48 seed48 (init|set)state arc4random(_buf|_uniform)? get(random|entropy) mktemp te?mpnam
    getp?pid gettid clock clock_get(res|cpuclockid) timespec_getres v?times getrusage getloadavg sysinfo sysconf getpagesize
    get_(nprocs(_conf)?|(av)?phys_pages) getcpu`,

  'They ask the CPU, as an instruction can without them, so it is the scan of the source that looks for that': `
    getauxval x86_get_cpuid_feature_leaf`,

  "They read the C library's own data, which the key covers, in a locale that setlocale's hook has recorded": `
    gnu_get_libc_(release|version) confstr iconv(_open|_close)? (dup|free|use)locale localeconv nl_langinfo ctype_\\w+`,

  'They word and print messages for people': `
    (dc?)?n?gettext (bind)?textdomain bind_textdomain_codeset [hp]error v?(err|warn)x? error(_at_line)? psig(info|nal)
    fmtmsg addseverity (open|close)log v?syslog setlogmask argp_\\w+ (posix_)?getopt(_long(_only)?)? getsubopt`,

  'They drive a terminal': `
    isatty ttyname ttyslot ctermid tc\\w+ cf([gs]et[io]?(speed|baud)|makeraw) getpass (get|grant|unlock|posix_open)pt ptsname openpty`,

  "The loader's calls are caught as raw ones, and what it has loaded is recorded when the process ends": `
    dl(open|close|error|info|v?sym|addr1?) dl_(iterate_phdr|find_object)`,

  'They debug or profile the program itself': `
    backtrace(_symbols(_fd)?)? mcheck(_check_all|_pedantic)? mprobe m(un)?trace tr_break mcount mcleanup mon(control|startup)
    s?profil profile_frequency fentry__ cyg_profile_func_(enter|exit) dl_mcount_wrapper(_check)?`,

  "They look up the system's fixed tables, of ports, mounts, shells and logins, from which no build takes its result": `
    (set|end)(alias|fs|gr|host|net|netgr|proto|pw|rpc|serv|sg|sp|tty|utx?)ent get(alias|fs|net|netgr|proto|rpc|serv|sg|sp|tty|utx?)ent
    get(alias|proto|rpc|serv)by(name|number|port) get(sg|sp|tty)nam getfs(file|spec) getutx?(id|line) (get|set|end)usershell
    innetgr ether_(hostton|ntohost) nss_configure_lookup`,

  'They administer the machine, which gives a build nothing. Mounting is doubtful from its first call': `
    acct adjtime clock_settime settimeofday stime set(domainname|hostid|hostname|login) (init|delete)_module io(perm|pl) klogctl
    quotactl reboot swap(on|off) vhangup u?lckpwdf log(in|out|wtmp) pututx?line fs(config|mount|pick) mount_setattr`,

  'They only fail, since Linux has dropped them or never had them': `
    bdflush f?chflags (create|query)_module get_kernel_syms nfsservctl uselib ustat sysctl sstk revoke [gs]tty
    f(at|de)tach (get|put)p?msg isastream nss_((database|group|hosts|passwd)_lookup|next|hostname_digits_dots)`,

  'They were withdrawn with Sun RPC and 4.2BSD, so no program has been able to link them for years': `
    auth(des|none|unix)_\\w+ authenticate (call|register)rpc clnt\\w+ svc\\w+ pmap_\\w+ xprt_\\w+ key_\\w+ rpc_\\w+ seterr_reply
    get(netname|publickey|secretkey|rpcport|_myaddress) (host|user)2netname netname2(host|user) rtime sigvec ivaliduser`,
};
