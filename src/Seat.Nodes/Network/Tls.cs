using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace Seat.Nodes;

/// <summary>TLS 1.2 as ARINC 854 has it.</summary>
internal static class Tls
{
    // Section 6.4. Windows lets only its administrator choose.
    private static CipherSuitesPolicy? Suites =>
        OperatingSystem.IsLinux() || OperatingSystem.IsMacOS()
            ? new CipherSuitesPolicy([
                TlsCipherSuite.TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384,
                TlsCipherSuite.TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384,
                TlsCipherSuite.TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256,
                TlsCipherSuite.TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256,
                TlsCipherSuite.TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256,
                TlsCipherSuite.TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256,
                TlsCipherSuite.TLS_ECDHE_ECDSA_WITH_AES_256_CBC_SHA384,
                TlsCipherSuite.TLS_ECDHE_RSA_WITH_AES_256_CBC_SHA384,
                TlsCipherSuite.TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256,
                TlsCipherSuite.TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA256,
            ])
            : null;

    public static SslStreamCertificateContext ServerContext(IReadOnlyList<X509Certificate2> certificates)
    {
        // Schannel cannot use a key that is only in memory.
        X509Certificate2 server = OperatingSystem.IsWindows()
            ? X509CertificateLoader.LoadPkcs12(certificates[0].Export(X509ContentType.Pkcs12), password: null)
            : certificates[0];
        return SslStreamCertificateContext.Create(server, [.. certificates.Skip(1)], offline: true);
    }

    public static SslServerAuthenticationOptions ForServer(SslStreamCertificateContext certificates) =>
        new()
        {
            ServerCertificateContext = certificates,
            EnabledSslProtocols = SslProtocols.Tls12,
            CipherSuitesPolicy = Suites,
            AllowRenegotiation = false,
            AllowTlsResume = false,
        };

    // A resumed session would skip the certificate, which a newer trust chain may have revoked.
    public static SslClientAuthenticationOptions ForClient(RemoteCertificateValidationCallback check) =>
        new()
        {
            RemoteCertificateValidationCallback = check,
            CertificateChainPolicy = TrustChain.OfflinePolicy(),
            EnabledSslProtocols = SslProtocols.Tls12,
            CipherSuitesPolicy = Suites,
            AllowRenegotiation = false,
            AllowTlsResume = false,
        };
}
