using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Seat.Nodes.Simulation;

/// <summary>A root and an intermediate certificate authority for trials. Their keys are only ever in memory.</summary>
public sealed class ThrowawayAuthority : IDisposable
{
    private static readonly TimeSpan s_life = TimeSpan.FromDays(365);

    private readonly DateTimeOffset _from;
    private readonly X509Certificate2 _root;
    private readonly X509Certificate2 _intermediate;

    /// <param name="validFrom">The start of the year for which everything is valid. Without it, yesterday.</param>
    public ThrowawayAuthority(DateTimeOffset? validFrom = null)
    {
        _from = validFrom ?? DateTimeOffset.UtcNow.AddDays(-1);
        string mark = RandomNumberGenerator.GetHexString(8);
        _root = Make($"Throwaway root {mark}", issuer: null, isAuthority: true);
        _intermediate = Make($"Throwaway intermediate {mark}", _root, isAuthority: true);
    }

    /// <summary>Makes what <see cref="IfeOptions.Certificates"/> takes: a server certificate that names the vendor, and the intermediate.</summary>
    public IReadOnlyList<X509Certificate2> Issue(string vendor) =>
        [Make(vendor, _intermediate, isAuthority: false), X509CertificateLoader.LoadCertificate(_intermediate.RawData)];

    /// <summary>Makes the chain of both authorities, with revocation lists that have these certificates in them.</summary>
    public TrustChain MakeChain(params X509Certificate2[] revoked)
    {
        string ListOf(X509Certificate2 issuer)
        {
            var list = new CertificateRevocationListBuilder();
            foreach (X509Certificate2 certificate in revoked.Where(certificate => certificate.Issuer == issuer.Subject))
            {
                list.AddEntry(certificate, _from);
            }

            return PemEncoding.WriteString("X509 CRL", list.Build(issuer, 1, _from + s_life, HashAlgorithmName.SHA256, thisUpdate: _from));
        }

        return TrustChain.Parse(
            string.Join('\n', _root.ExportCertificatePem(), ListOf(_root), _intermediate.ExportCertificatePem(), ListOf(_intermediate))
        );
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        _root.Dispose();
        _intermediate.Dispose();
    }

    private X509Certificate2 Make(string commonName, X509Certificate2? issuer, bool isAuthority)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var name = new X500DistinguishedNameBuilder();
        name.AddCommonName(commonName);
        var request = new CertificateRequest(name.Build(), key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isAuthority, false, 0, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        request.CertificateExtensions.Add(
            new X509KeyUsageExtension(
                isAuthority ? X509KeyUsageFlags.KeyCertSign | X509KeyUsageFlags.CrlSign : X509KeyUsageFlags.DigitalSignature,
                critical: true
            )
        );
        if (issuer is null)
        {
            return request.CreateSelfSigned(_from, _from + s_life);
        }

        request.CertificateExtensions.Add(
            X509AuthorityKeyIdentifierExtension.CreateFromCertificate(issuer, includeKeyIdentifier: true, includeIssuerAndSerial: false)
        );
        using X509Certificate2 certificate = request.Create(issuer, _from, _from + s_life, RandomNumberGenerator.GetBytes(16));
        return certificate.CopyWithPrivateKey(key);
    }
}
