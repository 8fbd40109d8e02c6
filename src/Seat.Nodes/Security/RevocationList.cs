using System.Formats.Asn1;
using System.Security.Cryptography.X509Certificates;

namespace Seat.Nodes;

/// <summary>
/// A certificate revocation list. X509Chain takes lists only from the network or the system's cache, so they are asked here.
/// The signature is not checked: whoever can give a unit a list can give it a root as well.
/// </summary>
internal sealed class RevocationList
{
    private readonly byte[] _encoded;
    private readonly string _issuer;

    public RevocationList(byte[] encoded)
    {
        CertificateRevocationListBuilder.Load(encoded, out _);
        _encoded = encoded;

        // The builder does not give the issuer. It follows the optional version and the algorithm (RFC 5280, 5.1).
        AsnReader fields = new AsnReader(encoded, AsnEncodingRules.DER).ReadSequence().ReadSequence();
        if (fields.PeekTag() == Asn1Tag.Integer)
        {
            fields.ReadInteger();
        }

        fields.ReadSequence();
        _issuer = new X500DistinguishedName(fields.ReadEncodedValue().Span).Name;
    }

    // Names are compared as text, since one name can be encoded in several ways.
    public bool Revokes(X509Certificate2 certificate) =>
        string.Equals(certificate.IssuerName.Name, _issuer, StringComparison.OrdinalIgnoreCase)
        && CertificateRevocationListBuilder.Load(_encoded, out _).RemoveEntry(certificate.SerialNumberBytes.Span);
}
